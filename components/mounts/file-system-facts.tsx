import type { ReactNode } from 'react';
import type { FileSource } from '@/components/files/source';
import { Fact, Facts } from '@/components/ui/facts';
import { Section } from '@/components/ui/page';
import { ErrorState, Loading, ProgressBar } from '@/components/ui/states';
import { formatBytes, formatCount, printable } from '@/lib/format';
import { useFileSystem } from './queries';

function Fullness({ label, used, free, text }: { label: string; used: number; free: number; text: string }): ReactNode {
  return (
    <>
      {text}
      <ProgressBar label={label} value={used / (used + free || 1)} className="my-1 max-w-80" />
    </>
  );
}

export function FileSystemFacts({ source }: { source: FileSource }): ReactNode {
  const { data: facts, error, refetch } = useFileSystem(source);
  return (
    <Section title="File system" description="Shared with whatever else is stored on it.">
      {error ? (
        <ErrorState error={error} onRetry={() => void refetch()} />
      ) : !facts ? (
        <Loading />
      ) : (
        <Facts>
          <Fact label="Type">
            {facts.type ?? 'Unknown'}
            {facts.device && facts.device !== facts.type && (
              <span className="mono text-muted"> {printable(facts.device)}</span>
            )}
          </Fact>
          <Fact label="Space">
            {facts.totalBytes === 0 ? (
              <span className="text-muted">Not reported</span>
            ) : (
              <Fullness
                label="Space in use"
                used={facts.usedBytes}
                free={facts.freeBytes}
                text={`${formatBytes(facts.freeBytes)} free of ${formatBytes(facts.totalBytes)}`}
              />
            )}
          </Fact>
          <Fact label="Inodes">
            {facts.totalInodes === null || facts.freeInodes === null ? (
              <span className="text-muted">No fixed number</span>
            ) : (
              <Fullness
                label="Inodes in use"
                used={facts.totalInodes - facts.freeInodes}
                free={facts.freeInodes}
                text={`${formatCount(facts.freeInodes)} free of ${formatCount(facts.totalInodes)}`}
              />
            )}
          </Fact>
        </Facts>
      )}
    </Section>
  );
}
