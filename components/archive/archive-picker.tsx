import { useState, type ReactNode } from 'react';
import { Callout } from '@/components/ui/callout';
import { Field, Input, Radio } from '@/components/ui/form';
import { RelativeTime } from '@/components/ui/relative-time';
import { ErrorState, Spinner } from '@/components/ui/states';
import type { Layout } from '@/lib/archive/layout';
import type { ArchivePreview } from '@/lib/archive/record';
import { baseName, displayPath } from '@/lib/files/path';
import { formatBytes, formatCount, printable } from '@/lib/format';
import type { ChosenArchive } from './use-archive';

const NAMES_SHOWN = 6;

const FILE_INPUT =
  'w-full min-w-0 rounded-md border border-dashed border-line-strong p-3 text-muted file:mr-3 file:h-8 file:cursor-pointer file:rounded-md file:border file:border-line-strong file:bg-raised file:px-3 file:font-medium file:text-ink';

const shown = (path: string): string => printable(displayPath(path));

function contentsOf({ levels }: Layout, path: string): string | undefined {
  const level = levels.find((each) => each.path === path);
  if (!level) return undefined;
  const names = level.entries
    .slice(0, NAMES_SHOWN)
    .map((entry) => shown(baseName(entry.path)) + (entry.folder ? '/' : ''));
  const more = level.count - names.length;
  return `Holds ${names.join(', ') || 'nothing'}${more > 0 ? ` and ${formatCount(more)} more` : ''}`;
}

/** The file, what it is, and, where that is open to doubt, which of its folders is the volume. */
export function ArchivePicker({ archive, volume }: { archive: ChosenArchive; volume: string }): ReactNode {
  const { file, preview } = archive;
  return (
    <>
      <Field label="Archive" hint={!file && 'A tar file: plain, or compressed with gzip, zstd, bzip2 or xz.'}>
        <input
          type="file"
          className={FILE_INPUT}
          onChange={({ target }) => target.files?.[0] && archive.choose(target.files[0])}
        />
      </Field>
      {archive.reading && (
        <p className="flex items-center gap-2 text-muted">
          <Spinner /> Looking inside…
        </p>
      )}
      <ErrorState error={archive.error} />
      {file && preview && (
        <>
          <div className="-mt-2 text-muted wrap-anywhere">
            <p>
              {printable(file.name)}: {formatBytes(file.size)},{' '}
              {preview.compression === 'none' ? 'not compressed' : preview.compression}.{' '}
              {preview.record && (
                <>
                  Exported from <span className="font-medium text-ink">{printable(preview.record.name)}</span>{' '}
                  <RelativeTime time={preview.record.exportedAt} />.
                </>
              )}
            </p>
            <p>
              {contentsOf(preview.layout, '/')}
              {preview.complete ? '.' : ', as far as its beginning shows.'}
            </p>
          </div>
          {!preview.layout.hasRootEntry && preview.layout.levels.length > 1 && (
            <RootChoice archive={archive} preview={preview} volume={volume} />
          )}
        </>
      )}
    </>
  );
}

function RootChoice({
  archive,
  preview,
  volume,
}: {
  archive: ChosenArchive;
  preview: ArchivePreview;
  volume: string;
}): ReactNode {
  const guess = archive.guess(volume);
  const chosen = archive.from ?? guess;
  const [typed, setTyped] = useState('');
  const choose = (path: string | undefined, text: string): void => {
    archive.setFrom(path);
    setTyped(text);
  };
  return (
    <fieldset className="grid grid-cols-1 gap-2 wrap-anywhere">
      <legend className="mb-2 font-medium">Which folder is the volume?</legend>
      {guess === undefined && (
        <Callout title="The archive does not say. What the folder holds goes to the top of the volume." />
      )}
      {archive.choices.map((path) => (
        <Radio
          key={path}
          name="from"
          label={path === '/' ? 'The top level' : <span className="mono">{shown(path)}</span>}
          hint={contentsOf(preview.layout, path)}
          checked={chosen === path}
          onChange={() => choose(path, '')}
        />
      ))}
      <Input
        aria-label="Another folder"
        placeholder="Another folder, such as /backup/db"
        value={typed}
        onChange={({ target }) => choose(target.value || undefined, target.value)}
      />
    </fieldset>
  );
}
