import { useState, type ReactNode } from 'react';
import { useExpectJob } from '@/components/jobs/queries';
import { useDownload } from '@/components/session/use-download';
import { Callout } from '@/components/ui/callout';
import { ConfirmDialog } from '@/components/ui/dialog';
import { Radio } from '@/components/ui/form';
import { Spinner } from '@/components/ui/states';
import { StopChoice } from '@/components/volumes/choices';
import { ARCHIVE_FORMATS, type ArchiveFormat } from '@/lib/archive/formats';
import { displayPath } from '@/lib/files/path';
import { formatBytes, formatCount, formatList, pluralize, printable } from '@/lib/format';
import { useUsage } from './queries';
import type { FileSource } from './source';

const FORMAT_HINTS: Record<ArchiveFormat, string> = {
  'tar.gz': 'Compressed, and opens anywhere.',
  'tar.zst': 'Usually smaller, and needs zstd to open.',
  tar: 'Not compressed: best for files that already are.',
};

interface ExportDialogProps {
  source: FileSource;
  path: string;
  onClose: () => void;
}

export function ExportDialog({ source, path, onClose }: ExportDialogProps): ReactNode {
  const [format, setFormat] = useState<ArchiveFormat>('tar.gz');
  const [stop, setStop] = useState(false);
  const download = useDownload();
  const expectJob = useExpectJob();
  const writers = source.writers.map(({ name }) => name);
  return (
    <ConfirmDialog
      title={`Download ${path === '/' ? source.label : printable(displayPath(path))}`}
      confirmLabel={`Download .${format}`}
      onClose={onClose}
      onConfirm={() =>
        download.mutate(
          { path: `${source.api}/export`, params: { ...source.params, path, format, stop: stop || undefined } },
          {
            onSuccess: () => {
              expectJob();
              onClose();
            },
          },
        )
      }
      busy={download.isPending}
      error={download.error}
    >
      <Contents source={source} path={path} />
      {writers.length > 0 && (
        <Callout
          tone="warn"
          title={`${formatList(writers)} ${writers.length === 1 ? 'is' : 'are'} running and can write here.`}
        >
          Files may change while they are read, and a copy of a live database may not start. For a consistent archive,
          stop {writers.length === 1 ? 'it' : 'them'} first.
        </Callout>
      )}
      {source.volume !== undefined && (
        <StopChoice
          containers={source.writers.filter(({ state }) => state !== 'paused')}
          checked={stop}
          onChange={setStop}
        />
      )}
      <fieldset className="grid gap-2">
        <legend className="mb-2 font-medium">Format</legend>
        {ARCHIVE_FORMATS.map((option) => (
          <Radio
            key={option}
            name="format"
            label={`.${option}`}
            hint={FORMAT_HINTS[option]}
            checked={format === option}
            onChange={() => setFormat(option)}
          />
        ))}
      </fieldset>
    </ConfirmDialog>
  );
}

/** Counting takes a full walk, so the download does not wait for it. */
function Contents({ source, path }: { source: FileSource; path: string }): ReactNode {
  const { data: usage, error } = useUsage(source, path);
  if (error)
    return (
      <Callout tone="warn" title="The contents could not be counted.">
        {error.message}
      </Callout>
    );
  if (!usage)
    return (
      <p className="flex items-center gap-2 text-muted">
        <Spinner /> Counting files. You need not wait.
      </p>
    );
  const unnamed = usage.socketCount - usage.sockets.length;
  return (
    <>
      <p className="text-muted">
        {formatBytes(usage.bytes)} in {pluralize(usage.files, 'file')}. Owners, modes, times and links are kept.
      </p>
      {usage.socketCount > 0 && (
        <Callout title={`${pluralize(usage.socketCount, 'socket')} will be skipped: no archive can hold one.`}>
          {usage.sockets.map((socket) => (
            <p key={socket} className="mono">
              {printable(displayPath(socket))}
            </p>
          ))}
          {unnamed > 0 && <p>and {formatCount(unnamed)} more</p>}
        </Callout>
      )}
    </>
  );
}
