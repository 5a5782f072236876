const UNITS = [
  ['year', 365 * 86_400],
  ['month', 30 * 86_400],
  ['day', 86_400],
  ['hour', 3600],
  ['min', 60],
] as const;

/** "3 days ago". Less than a minute either way is "just now", since the engine's clock is not the browser's. */
export function formatAgo(time: string, now: number): string {
  const seconds = (now - Date.parse(time)) / 1000;
  if (Number.isNaN(seconds)) return 'unknown';
  const [unit, length] = UNITS.find(([, span]) => Math.abs(seconds) >= span) ?? [];
  if (!unit) return 'just now';
  const count = Math.floor(Math.abs(seconds) / length);
  const amount = `${count} ${unit}${count === 1 || unit === 'min' ? '' : 's'}`;
  return seconds > 0 ? `${amount} ago` : `in ${amount}`;
}

/** "2026-03-09 14:05:00", in the local time zone. */
export function formatDateTime(time: string): string {
  const date = new Date(time);
  return Number.isNaN(date.getTime()) ? 'unknown' : date.toLocaleString('sv-SE');
}
