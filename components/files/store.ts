import { useSyncExternalStore } from 'react';

/** Values by key that outlive the page that made them, but not the tab. */
export interface Store<Value> {
  get(key: string): Value | undefined;
  set(key: string, value: Value | undefined): void;
  useValue(key: string): Value | undefined;
}

/** The browser asks before the tab closes while any value `isAtStake`. */
export function createStore<Value>(isAtStake: (value: Value) => boolean): Store<Value> {
  const values = new Map<string, Value>();
  const listeners = new Set<() => void>();
  const warn = (event: Event): void => {
    if ([...values.values()].some(isAtStake)) event.preventDefault();
  };
  const subscribe = (listener: () => void): (() => void) => {
    listeners.add(listener);
    return () => listeners.delete(listener);
  };
  return {
    get: (key) => values.get(key),
    set(key, value) {
      if (value === undefined) values.delete(key);
      else values.set(key, value);
      (values.size > 0 ? addEventListener : removeEventListener)('beforeunload', warn);
      listeners.forEach((listener) => listener());
    },
    useValue: (key) => useSyncExternalStore(subscribe, () => values.get(key)),
  };
}
