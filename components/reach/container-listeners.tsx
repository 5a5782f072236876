import { useQuery } from '@tanstack/react-query';
import { RefreshCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { useApi } from '@/components/session/use-api';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { Section } from '@/components/ui/page';
import { ErrorState, Loading } from '@/components/ui/states';
import { Table, type Column } from '@/components/ui/table';
import type { Container } from '@/lib/host/model';
import { isOnline } from '@/lib/host/relations';
import { isLoopback, isWildcard, withPort } from '@/lib/reach/addresses';
import type { Listener } from '@/lib/reach/model';

const COLUMNS: Column<Listener>[] = [
  {
    id: 'socket',
    header: 'Address',
    width: 'w-1/2 @3xl:w-1/4',
    cell: ({ address, port, protocol }) => (
      <span className="mono">
        {withPort(address, port)}/{protocol}
      </span>
    ),
  },
  {
    id: 'from',
    header: 'Accepts from',
    cell: ({ address }) =>
      isLoopback(address) ? (
        <Badge tone="warn">only itself</Badge>
      ) : isWildcard(address) ? (
        'all its networks'
      ) : (
        'one network'
      ),
  },
];

export function ContainerListeners({ container }: { container: Container }): ReactNode {
  const api = useApi();
  const online = isOnline(container);
  const { data, error, isFetching, refetch } = useQuery({
    queryKey: api.key('listeners', container.id, container.startedAt),
    queryFn: ({ signal }) =>
      api.json<{ listeners: Listener[] }>(`/api/containers/${container.id}/listeners`, { signal }),
    enabled: online,
  });
  const shared = container.networkMode.kind === 'container' || container.networkMode.kind === 'host';
  return (
    <Section
      title="Listens on"
      description={shared && 'It shares its network namespace, so some of these may belong to others.'}
      actions={
        online && (
          <Button size="sm" icon={RefreshCw} busy={isFetching} onClick={() => void refetch()}>
            Refresh
          </Button>
        )
      }
    >
      {online && error ? (
        <ErrorState error={error} />
      ) : online && !data ? (
        <Loading label="Reading its sockets" />
      ) : (
        <Table
          label="Listens on"
          columns={COLUMNS}
          rows={online && data ? data.listeners : []}
          rowKey={(listener) => JSON.stringify(listener)}
          empty={online ? 'Nothing listens in it.' : 'Nothing, while it is not running.'}
        />
      )}
    </Section>
  );
}
