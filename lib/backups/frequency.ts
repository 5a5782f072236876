export const FREQUENCIES = {
  hourly: 'Every hour',
  daily: 'Every day',
  weekly: 'Every week',
  custom: 'A cron expression',
} as const;

/** A schedule's times as a form shows them. */
export interface Frequency {
  kind: keyof typeof FREQUENCIES;
  /** HH:MM */
  time: string;
  /** 0 is Sunday. */
  weekday: string;
  custom: string;
}

export function toCron({ kind, time, weekday, custom }: Frequency): string {
  if (kind === 'custom') return custom;
  if (kind === 'hourly') return '0 * * * *';
  const [hour, minute] = time.split(':').map(Number);
  return `${minute} ${hour} * * ${kind === 'weekly' ? weekday : '*'}`;
}

export function toFrequency(cron: string): Frequency {
  const usual = { time: '03:00', weekday: '0', custom: cron };
  const [, minute, hour, day] = /^(\d\d?) (\d\d?) \* \* ([0-6*])$/.exec(cron) ?? [];
  if (!minute || !hour || !day) return { ...usual, kind: cron === '0 * * * *' ? 'hourly' : 'custom' };
  const time = `${hour.padStart(2, '0')}:${minute.padStart(2, '0')}`;
  return day === '*' ? { ...usual, kind: 'daily', time } : { ...usual, kind: 'weekly', time, weekday: day };
}
