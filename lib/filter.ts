import type { Labels } from './host/model';

/** Every word of the query occurs in some field, in any case. */
export function matchesText(query: string, fields: (string | null)[]): boolean {
  const text = fields.join('\n').toLowerCase();
  return query
    .toLowerCase()
    .split(/\s+/)
    .every((word) => text.includes(word));
}

/** `key` or `key=value`, exactly, as `docker volume ls --filter label=` takes it. */
export function matchesLabel(query: string, labels: Labels): boolean {
  const [key = '', ...value] = query.trim().split('=');
  if (key === '' && value.length === 0) return true;
  return Object.hasOwn(labels, key) && (value.length === 0 || labels[key] === value.join('='));
}
