import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, IconButton } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { ErrorLines, ProgressBar } from '@/components/ui/states';
import { toStowageError } from '@/lib/api/errors';
import { displayPath } from '@/lib/files/path';
import { formatBytes, formatCount, pluralize, printable } from '@/lib/format';
import type { FileSource } from '../source';
import { ConflictDialog } from './conflict-dialog';
import type { Upload } from './run-upload';
import { isOver, uploads, useUploadKey } from './use-upload';

const MOST_FAILURES_SHOWN = 20;

function Progress({ upload }: { upload: Upload }): ReactNode {
  const { phase, files, sentFiles, bytes, sentBytes, startedAt, cancel } = upload;
  const rate = (sentBytes * 1000) / Math.max(1, Date.now() - startedAt);
  const isSending = phase === 'sending';
  return (
    <div className="flex items-center gap-3 rounded-lg border bg-surface px-3 py-2">
      <div className="grid min-w-0 flex-1 gap-1.5">
        <p>
          {isSending
            ? `Uploading: ${formatCount(sentFiles)} of ${pluralize(files, 'file')}, ${formatBytes(sentBytes)} of ${formatBytes(bytes)}, ${formatBytes(rate)}/s`
            : 'Preparing the upload…'}
        </p>
        <ProgressBar label="Upload" value={isSending && bytes > 0 ? sentBytes / bytes : null} />
      </div>
      <Button size="sm" onClick={cancel}>
        Cancel
      </Button>
    </div>
  );
}

function Outcome({ upload, onDismiss }: { upload: Upload; onDismiss: () => void }): ReactNode {
  const { phase, folder, files, sentFiles, skippedFiles, failures, error } = upload;
  const sent = `${sentFiles < files ? `${formatCount(sentFiles)} of ` : ''}${pluralize(files, 'file')}`;
  const kept = skippedFiles > 0 ? `, and kept ${pluralize(skippedFiles, 'existing file')}` : '';
  const summary = `Uploaded ${sent} to ${printable(displayPath(folder))}${kept}.`;
  const stopped = `The upload ${error ? 'failed' : 'was cancelled'}.${files > 0 ? ` ${summary}` : ''}`;
  return (
    <Callout
      tone={error || failures.length > 0 ? 'danger' : phase === 'done' ? 'ok' : 'neutral'}
      title={phase === 'done' ? summary : stopped}
      actions={<IconButton size="sm" icon={X} label="Dismiss" className="-my-1" onClick={onDismiss} />}
    >
      {error !== undefined && (
        <>
          <p>{toStowageError(error).message}</p>
          <ErrorLines error={toStowageError(error).body} />
        </>
      )}
      {failures.slice(0, MOST_FAILURES_SHOWN).map(({ path, message }) => (
        <p key={path}>
          {printable(message.includes(displayPath(path)) ? message : `${displayPath(path)}: ${message}`)}
        </p>
      ))}
      {failures.length > MOST_FAILURES_SHOWN && <p>and {formatCount(failures.length - MOST_FAILURES_SHOWN)} more</p>}
    </Callout>
  );
}

export function UploadPanel({ source }: { source: FileSource }): ReactNode {
  const key = useUploadKey(source);
  const list = uploads.useValue(key) ?? [];
  const asking = list.find(({ phase }) => phase === 'asking');
  return (
    <div className="mb-3 grid grid-cols-1 gap-2 empty:hidden">
      {list.map((upload, index) =>
        isOver(upload) ? (
          <Outcome
            key={index}
            upload={upload}
            onDismiss={() =>
              uploads.set(
                key,
                list.filter((other) => other !== upload),
              )
            }
          />
        ) : (
          <Progress key={index} upload={upload} />
        ),
      )}
      {asking && <ConflictDialog source={source} upload={asking} />}
    </div>
  );
}
