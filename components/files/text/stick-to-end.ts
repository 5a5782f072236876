import type { Extension } from '@codemirror/state';
import { ViewPlugin } from '@codemirror/view';

const NEAR_END_PIXELS = 60;

/** Goes by the text's height, which CodeMirror first guesses and then corrects. */
export const stickToEnd: Extension = ViewPlugin.define((view) => {
  const { scrollDOM, contentDOM } = view;
  let isAtEnd = true;
  let lastTop = 0;
  // Only scrolling up lets go of the end: text that arrives faster than it is drawn must not.
  const onScroll = (): void => {
    const { scrollHeight, scrollTop, clientHeight } = scrollDOM;
    isAtEnd = scrollHeight - scrollTop - clientHeight < NEAR_END_PIXELS || (isAtEnd && scrollTop >= lastTop);
    lastTop = scrollTop;
  };
  const observer = new ResizeObserver(() => {
    if (!isAtEnd) return;
    scrollDOM.scrollTop = scrollDOM.scrollHeight;
    lastTop = scrollDOM.scrollTop;
    // CodeMirror ignores scrolling until it has learnt that it is on screen, and would leave the end undrawn.
    view.requestMeasure();
  });
  scrollDOM.addEventListener('scroll', onScroll);
  observer.observe(contentDOM, { box: 'border-box' });
  return { destroy: () => observer.disconnect() };
});
