import { useMemo, type ReactNode } from 'react';
import { useHost } from '@/components/host/use-host';
import { buttonClass } from '@/components/ui/button';
import { Code } from '@/components/ui/code';
import { InlineList } from '@/components/ui/inline-list';
import { AppLink, ContainerLink, NetworkLink } from '@/components/ui/links';
import { Section, Stack } from '@/components/ui/page';
import { Table, type Column } from '@/components/ui/table';
import type { Container } from '@/lib/host/model';
import { knownNames, type KnownName } from '@/lib/reach/known-names';
import { ContainerListeners } from './container-listeners';

/** Names that give the same answer from the same place. */
type Row = KnownName & { from: string; names: string[] };

const ORIGINS: Record<string, string> = { extra_hosts: 'extra_hosts', hostname: 'its own hostname', link: 'a link' };

const COLUMNS: Column<Row>[] = [
  {
    id: 'names',
    header: 'Names',
    cell: ({ names, from }) => (
      <InlineList items={names} className="gap-x-1!">
        {(to) => (
          <AppLink href="/reach" params={{ from, to }} className="hover:underline">
            <Code>{to}</Code>
          </AppLink>
        )}
      </InlineList>
    ),
  },
  {
    id: 'containers',
    header: 'Lead to',
    width: 'w-2/5 @3xl:w-1/4',
    cell: ({ containers }) => <InlineList items={containers}>{(name) => <ContainerLink name={name} />}</InlineList>,
  },
  {
    id: 'addresses',
    header: 'Addresses',
    width: 'w-1/5',
    showFrom: 'sm',
    cell: ({ addresses }) => <InlineList className="mono" items={addresses} />,
  },
  {
    id: 'origin',
    header: 'Through',
    width: 'w-1/6',
    showFrom: 'md',
    cell: ({ origin, network }) => ORIGINS[origin] ?? (network && <NetworkLink name={network} />),
  },
];

const answerKey = ({ origin, network, addresses }: KnownName): string => [origin, network, ...addresses].join();

export function ContainerReach({ container }: { container: Container }): ReactNode {
  const host = useHost();
  const rows = useMemo(() => {
    const grouped = new Map<string, Row>();
    for (const known of knownNames(host, container)) {
      const names = [...(grouped.get(answerKey(known))?.names ?? []), known.name];
      grouped.set(answerKey(known), { ...known, from: container.name, names });
    }
    return [...grouped.values()].sort((a, b) => a.containers.join().localeCompare(b.containers.join()));
  }, [host, container]);
  return (
    <Stack>
      <ContainerListeners container={container} />
      <Section
        title="Names it can resolve"
        description="A name from a network also works as name.network. Resolving does not mean that traffic gets through."
        actions={
          <AppLink href="/reach" params={{ from: container.name }} className={buttonClass('secondary', 'sm')}>
            Check a connection
          </AppLink>
        }
      >
        <Table
          label="Names it can resolve"
          columns={COLUMNS}
          rows={rows}
          rowKey={answerKey}
          empty="Docker gives it no name but localhost."
        />
      </Section>
    </Stack>
  );
}
