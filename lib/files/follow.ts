import { formatBytes } from '../format';
import type { FollowEvent } from './model';

export const MOST_FOLLOWED_CHARACTERS = 1_000_000;

const NOTES = {
  truncated: 'the file was truncated',
  replaced: 'a new file has taken this name',
  missing: 'the file is gone; waiting for a new one',
};

/** What the page shows of a followed file once an event has arrived. */
export function appendFollowed(shown: string, event: FollowEvent): string {
  if (event.type !== 'text') {
    const note = event.type === 'skipped' ? `${formatBytes(event.bytes)} not shown` : NOTES[event.type];
    return `${shown}${shown === '' || shown.endsWith('\n') ? '' : '\n'}――― ${note} ―――\n`;
  }
  const start = shown.endsWith('\r') && event.text.startsWith('\n') ? shown.slice(0, -1) : shown;
  const text = start + event.text.replaceAll('\r\n', '\n');
  if (text.length <= MOST_FOLLOWED_CHARACTERS) return text;
  // Half at a time, because each cut redraws the whole text.
  const kept = text.slice(-MOST_FOLLOWED_CHARACTERS / 2);
  return kept.slice(kept.slice(0, 10_000).indexOf('\n') + 1);
}
