import { useQuery, useQueryClient } from '@tanstack/react-query';
import { useSearchParams } from 'next/navigation';
import { useMemo, type ReactNode } from 'react';
import { Splash } from '@/components/shell/splash';
import { ErrorState } from '@/components/ui/states';
import { createApi } from '@/lib/api/client';
import { codeOf } from '@/lib/api/errors';
import type { Session } from '@/lib/api/session';
import { SignIn } from './sign-in';
import { useToken } from './token';
import { SignedIn } from './use-api';

const RETRY_MS = 2000;

/** Shows its children once the server has accepted the token, and the sign-in page until then. */
export function SessionProvider({ children }: { children: ReactNode }): ReactNode {
  const token = useToken();
  const context = useSearchParams().get('context') || null;
  const queries = useQueryClient();
  const {
    data: session,
    error,
    refetch,
  } = useQuery({
    queryKey: ['session', token],
    queryFn: () => createApi(token ?? '', null, () => undefined).json<Session>('/api/session'),
    enabled: Boolean(token),
    refetchInterval: ({ state }) => codeOf(state.error) === 'dashboard-unreachable' && RETRY_MS,
  });
  const api = useMemo(
    () => createApi(token ?? '', context, () => void queries.invalidateQueries({ queryKey: ['session'] })),
    [token, context, queries],
  );
  const signedIn = useMemo(() => session && { api, session }, [api, session]);

  const refused = codeOf(error) === 'unauthorized';
  if (token === null || refused) return <SignIn refused={refused} />;
  if (signedIn) return <SignedIn value={signedIn}>{children}</SignedIn>;
  if (!error) return null;
  return (
    <Splash title="Cannot open the dashboard">
      <ErrorState error={error} onRetry={() => void refetch()} />
    </Splash>
  );
}
