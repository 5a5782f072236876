import { Unplug } from 'lucide-react';
import type { ReactNode } from 'react';
import { ContextMenu } from '@/components/contexts/context-menu';
import { useContexts, useHostTitle } from '@/components/contexts/queries';
import { usePinnedContext } from '@/components/contexts/use-pinned-context';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { CodeBlock, WithCode } from '@/components/ui/code';
import { Section } from '@/components/ui/page';
import { ErrorLines, Loading, Spinner } from '@/components/ui/states';
import type { ErrorBody } from '@/lib/api/errors';
import { useLiveState } from './use-host';

/** Draws a page once there is a snapshot, and says so when that snapshot is no longer live. */
export function HostGate({ children }: { children: ReactNode }): ReactNode {
  const { host, problem } = useLiveState();
  const isPinned = usePinnedContext();
  const title = useHostTitle();
  if (!host && problem) return <NoEngine problem={problem} />;
  if (!host || !isPinned) return <Loading label={`Connecting to ${title ?? 'the engine'}`} />;
  return (
    <>
      {problem && (
        <Callout tone="warn" title={problem.message} className="mb-5">
          <ErrorLines error={problem} />
          <p>This is the last known state. The page reconnects by itself.</p>
        </Callout>
      )}
      {children}
    </>
  );
}

function NoEngine({ problem }: { problem: ErrorBody }): ReactNode {
  const title = useHostTitle();
  const hasOthers = (useContexts().data?.contexts.length ?? 0) > 1 || problem.code === 'no_such_context';
  return (
    <div className="mx-auto grid max-w-xl grid-cols-1 gap-6 py-6 lg:py-16">
      <div className="grid gap-2 wrap-anywhere">
        <Unplug className="size-7 text-muted" />
        <h1 className="text-xl font-semibold tracking-tight">Not connected to {(hasOthers && title) || 'Docker'}</h1>
        <p>
          <WithCode text={problem.message} />
        </p>
      </div>
      {problem.details && problem.details.length > 0 && (
        <Section title="What was tried">
          <ul className="mono divide-y rounded-lg border bg-surface wrap-anywhere">
            {problem.details.map((line, index) => (
              <li key={index} className="px-3 py-2">
                {line}
              </li>
            ))}
          </ul>
        </Section>
      )}
      {problem.hint && (
        <Section title="How to fix it">
          <p>
            <WithCode text={problem.hint} />
          </p>
        </Section>
      )}
      {hasOthers ? (
        <div>
          <ContextMenu trigger={<Button>Choose another host</Button>} />
        </div>
      ) : (
        <Section
          title="Just looking?"
          description="In Stowage's checkout, this starts a disposable engine with sample data."
        >
          <CodeBlock code="npm run demo" />
        </Section>
      )}
      <p role="status" className="flex items-center gap-2 text-muted">
        <Spinner /> Still trying. This page carries on by itself once the engine answers.
      </p>
    </div>
  );
}
