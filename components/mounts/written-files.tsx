import { RefreshCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { Card, Section } from '@/components/ui/page';
import { ErrorState, Loading } from '@/components/ui/states';
import { displayPath } from '@/lib/files/path';
import { formatCount, pluralize, printable } from '@/lib/format';
import type { Container } from '@/lib/host/model';
import type { WrittenFiles as Written } from '@/lib/mounts/model';
import { TALLY_LIMITS } from '@/lib/mounts/tally';
import { describeTally, FileSizes, SizedLine } from './file-sizes';
import { useWrittenFiles } from './queries';

const HEADING = 'mb-1 text-xs font-medium text-muted';

function Losses({ container, written }: { container: Container; written: Written }): ReactNode {
  if (written.files === 0 && !written.truncated)
    return <Callout tone="ok" title={`${container.name} has written no file outside its mounts.`} />;
  const ending = container.autoRemove ? 'Stopping' : 'Removing or recreating';
  return (
    <div className="grid grid-cols-1 gap-2">
      <Callout tone="warn" title={`${ending} ${container.name} loses ${describeTally(written)}.`}>
        {written.truncated &&
          `Counting stopped at the cap of ${formatCount(TALLY_LIMITS.files)} files or ${TALLY_LIMITS.seconds} seconds.`}
      </Callout>
      <Card className="divide-y *:px-3 *:py-2.5">
        <div>
          <h3 className={HEADING}>Largest folders</h3>
          <ul aria-label="Largest folders">
            {written.folders.map(({ path, files, bytes }) => (
              <SizedLine key={path} size={bytes}>
                <span className="mono">{printable(displayPath(path))}</span>{' '}
                <span className="text-muted">{pluralize(files, 'file')}</span>
              </SizedLine>
            ))}
          </ul>
        </div>
        <div>
          <h3 className={HEADING}>Largest files</h3>
          <FileSizes label="Largest files" tally={written} />
        </div>
      </Card>
    </div>
  );
}

export function WrittenFiles({ container }: { container: Container }): ReactNode {
  const { data, error, refetch, isFetching } = useWrittenFiles(container);
  const again = (): void => void refetch();
  return (
    <Section
      title="Written outside any mount"
      description="It survives a restart, but not the container."
      actions={<IconButton label="Count again" icon={RefreshCw} busy={isFetching} onClick={again} />}
    >
      {error ? (
        <ErrorState error={error} onRetry={again} />
      ) : data ? (
        <Losses container={container} written={data} />
      ) : (
        <Loading label="Counting" />
      )}
    </Section>
  );
}
