import { useSearchParams } from 'next/navigation';
import type { Sort } from '@/lib/sort';

/** Null removes a parameter. */
export type UrlChanges = Record<string, string | null>;

type HistoryMode = 'push' | 'replace';

export function changedUrl(search: string, changes: UrlChanges): string {
  const params = new URLSearchParams(search);
  for (const [name, value] of Object.entries(changes)) {
    if (value === null) params.delete(name);
    else params.set(name, value);
  }
  return `?${params.toString().replaceAll('%2F', '/')}`;
}

/** Next's router follows the History API, so this redraws the page without asking the server. */
export function setUrlParams(changes: UrlChanges, mode: HistoryMode = 'replace'): void {
  const search = changedUrl(location.search, changes);
  history[`${mode}State`](null, '', location.pathname + (search === '?' ? '' : search));
}

/** Like `useState`, in a query parameter. It updates a moment later, so type into `SearchInput`, not a bare `Input`. */
export function useUrlState(
  name: string,
  fallback = '',
  mode: HistoryMode = 'replace',
): [string, (value: string) => void] {
  const value = useSearchParams().get(name) ?? fallback;
  return [value, (next) => setUrlParams({ [name]: next === fallback ? null : next }, mode)];
}

export function useUrlFlag(name: string): [boolean, (on: boolean) => void] {
  const [value, setValue] = useUrlState(name);
  return [value === '1', (on) => setValue(on ? '1' : '')];
}

/** `?sort=&order=`. The first key is the default. */
export function useUrlSort<Key extends string>(keys: readonly [Key, ...Key[]]): [Sort<Key>, (sort: Sort) => void] {
  const params = useSearchParams();
  return [
    {
      key: keys.find((key) => key === params.get('sort')) ?? keys[0],
      order: params.get('order') === 'desc' ? 'desc' : 'asc',
    },
    ({ key, order }) => setUrlParams({ sort: key === keys[0] ? null : key, order: order === 'asc' ? null : order }),
  ];
}
