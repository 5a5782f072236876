import { Cable } from 'lucide-react';
import type { ReactNode } from 'react';
import { useCommand } from '@/components/contexts/use-command';
import { ConnectButton } from '@/components/networks/membership-buttons';
import { CodeBlock } from '@/components/ui/code';
import { Section } from '@/components/ui/page';
import type { Fix } from '@/lib/reach/model';

export function FixView({ fix: { summary, command, compose, connect } }: { fix: Fix }): ReactNode {
  const onThisHost = useCommand();
  return (
    <Section title="Fix">
      <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
        <p className="wrap-anywhere">{summary}</p>
        {connect && <ConnectButton {...connect} variant="primary" icon={Cable} label="Connect…" />}
      </div>
      {(command ?? compose) && (
        <div className="mt-2 grid grid-cols-1 items-start gap-3 xl:grid-cols-2">
          {command && <CodeBlock label="Command" code={onThisHost(command)} />}
          {compose && <CodeBlock label="Compose" code={compose} />}
        </div>
      )}
      {connect && (
        <p className="mt-2 text-muted">
          Compose undoes a connection made by hand when it next recreates the container. Change the Compose file to keep
          it.
        </p>
      )}
    </Section>
  );
}
