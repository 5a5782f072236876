'use client';

import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { HostGate } from '@/components/host/host-gate';
import { HostProvider } from '@/components/host/host-provider';
import { SessionProvider } from '@/components/session/session-provider';
import { Shell } from './shell';

// The server is on this machine, so being offline does not matter, and a failure is an answer rather than a hiccup.
const createQueryClient = (): QueryClient =>
  new QueryClient({
    defaultOptions: { queries: { retry: false, networkMode: 'always' }, mutations: { networkMode: 'always' } },
  });

export function App({ children }: { children: ReactNode }): ReactNode {
  const [queries] = useState(createQueryClient);
  return (
    <QueryClientProvider client={queries}>
      <SessionProvider>
        <HostProvider>
          <Shell>
            <HostGate>{children}</HostGate>
          </Shell>
        </HostProvider>
      </SessionProvider>
    </QueryClientProvider>
  );
}
