import { useSyncExternalStore } from 'react';
import { tokenFrom } from '@/lib/api/sign-in';

const STORAGE_KEY = 'stowage.token';
const listeners = new Set<() => void>();

// Where the browser forbids storage, the token lasts as long as the page.
let unstored: string | null = null;

function readToken(): string | null {
  try {
    return unstored ?? localStorage.getItem(STORAGE_KEY);
  } catch {
    return null;
  }
}

export function saveToken(token: string): void {
  try {
    localStorage.setItem(STORAGE_KEY, token);
  } catch {
    unstored = token;
  }
  for (const listener of listeners) listener();
}

function takeTokenFromAddress(): void {
  if (!location.hash.startsWith('#token=')) return;
  const token = tokenFrom(location.hash);
  // Next's router must see this call, or it would put the token back; it starts to listen after the first effects.
  setTimeout(() => history.replaceState(null, '', location.pathname + location.search));
  if (token) saveToken(token);
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  addEventListener('storage', listener);
  addEventListener('hashchange', takeTokenFromAddress);
  takeTokenFromAddress();
  return () => {
    listeners.delete(listener);
    removeEventListener('storage', listener);
    removeEventListener('hashchange', takeTokenFromAddress);
  };
}

/** Undefined until the page runs in a browser. */
export const useToken = (): string | null | undefined => useSyncExternalStore(subscribe, readToken, () => undefined);
