import { createContext, use } from 'react';
import type { Api } from '@/lib/api/client';
import type { Session } from '@/lib/api/session';

export const SignedIn = createContext<{ api: Api; session: Session } | null>(null);

function useSignedIn(): { api: Api; session: Session } {
  const signedIn = use(SignedIn);
  if (!signedIn) throw new Error('This component must be inside <SessionProvider>.');
  return signedIn;
}

/** The API of the Docker context in the address bar. */
export const useApi = (): Api => useSignedIn().api;

export const useSession = (): Session => useSignedIn().session;
