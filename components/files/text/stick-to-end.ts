import type { Extension } from '@codemirror/state';
import { ViewPlugin } from '@codemirror/view';

const NEAR_END_PIXELS = 60;
const USER_EVENTS = ['wheel', 'pointerdown', 'keydown'];

/** Goes by the text's height, which CodeMirror first guesses and then corrects. */
export const stickToEnd: Extension = ViewPlugin.define(({ scrollDOM, contentDOM }) => {
  let isAtEnd = true;
  let isHandled = false;
  let lastTop = 0;
  const toEnd = (): void => {
    if (!isAtEnd) return;
    scrollDOM.scrollTop = scrollDOM.scrollHeight;
    lastTop = scrollDOM.scrollTop;
  };
  // Only the user's scrolling up lets go of the end: CodeMirror scrolls too, whenever it corrects a height.
  const onScroll = (): void => {
    const { scrollHeight, scrollTop, clientHeight } = scrollDOM;
    const isNear = scrollHeight - scrollTop - clientHeight < NEAR_END_PIXELS;
    isAtEnd = isNear || (isAtEnd && (!isHandled || scrollTop >= lastTop));
    lastTop = scrollTop;
    if (!isNear) toEnd();
  };
  const observer = new ResizeObserver(toEnd);
  for (const type of USER_EVENTS) scrollDOM.addEventListener(type, () => (isHandled = true), { passive: true });
  scrollDOM.addEventListener('scroll', onScroll);
  observer.observe(contentDOM, { box: 'border-box' });
  return { destroy: () => observer.disconnect() };
});
