import { useSearchParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { useHost } from '@/components/host/use-host';
import { CodeBlock, WithCode } from '@/components/ui/code';
import { Dialog } from '@/components/ui/dialog';
import { Fact, Facts } from '@/components/ui/facts';
import { Section } from '@/components/ui/page';
import { setUrlParams } from '@/components/ui/use-url-state';
import { printable } from '@/lib/format';
import { shellWord } from '@/lib/mounts/quoting';
import { mountKey, mountRows, type MountRow } from '@/lib/mounts/rows';
import { snippetsOf, type Snippet } from '@/lib/mounts/snippets';
import { SURVIVAL_EVENTS, survivalOf } from '@/lib/mounts/survival';
import { FateBadge } from './mount-cells';
import { MountFacts } from './mount-facts';

function SnippetBlock({ label, snippet }: { label: string; snippet: Snippet }): ReactNode {
  if (snippet.code !== null) return <CodeBlock label={label} code={snippet.code} />;
  return (
    <p className="rounded-lg border border-dashed px-3 py-2 text-muted">
      <WithCode text={snippet.why} />
    </p>
  );
}

function Snippets({ row }: { row: MountRow }): ReactNode {
  const { short, mount, compose, makesNewVolume } = snippetsOf(row);
  return (
    <Section title="To mount it again" description={makesNewVolume && 'Each of these makes a new anonymous volume.'}>
      <div className="grid grid-cols-1 gap-2">
        {row.inheritedFrom && (
          <CodeBlock
            label="with all of its container’s mounts"
            code={`--volumes-from ${shellWord(row.inheritedFrom)}`}
          />
        )}
        <SnippetBlock label={row.kind === 'tmpfs' ? 'as --tmpfs' : 'as -v'} snippet={short} />
        <SnippetBlock label="as --mount" snippet={mount} />
        <SnippetBlock label="as Compose" snippet={compose} />
      </div>
    </Section>
  );
}

/** The mount at `?mount=CONTAINER:DESTINATION`. */
export function MountDialog(): ReactNode {
  const host = useHost();
  const key = useSearchParams().get('mount');
  const rows = key === null ? [] : mountRows(host);
  const row = rows.find((candidate) => mountKey(candidate) === key);
  if (!row) return null;
  const survival = survivalOf(host, row);
  const title = `${printable(row.mount.destination)} in ${row.container.name}`;
  return (
    <Dialog wide title={title} onClose={() => setUrlParams({ mount: null })}>
      <MountFacts row={row} rows={rows} />
      <Section title="What becomes of the data">
        <Facts>
          {SURVIVAL_EVENTS.map(([event, label]) => (
            <Fact key={event} label={<span className="whitespace-nowrap">{label}</span>}>
              <FateBadge outcome={survival[event]} /> <WithCode text={survival[event].why} />
            </Fact>
          ))}
        </Facts>
      </Section>
      <Snippets row={row} />
    </Dialog>
  );
}
