import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { ConfirmDialog, Dialog } from '@/components/ui/dialog';
import { volumeApi } from '@/components/ui/hrefs';
import { codeOf } from '@/lib/api/errors';
import type { Comparison } from '@/lib/archive/compare';
import type { Volume } from '@/lib/host/model';
import type { Outcome } from '@/lib/jobs/model';
import { ArchivePicker } from './archive-picker';
import { Differences } from './differences';
import { UploadDialog } from './upload-dialog';
import { useArchive } from './use-archive';
import { useUpload } from './use-upload';

export function VerifyDialog({ volume: { name }, onClose }: { volume: Volume; onClose: () => void }): ReactNode {
  const archive = useArchive();
  const { upload, job } = useUpload();
  const title = `Compare ${name} with an archive`;
  if (upload.isPending) return <UploadDialog title={title} job={job} onClose={onClose} />;
  const result = upload.data?.result as (Outcome & Comparison) | undefined;
  if (result)
    return (
      <Dialog wide={!result.identical} title={title} onClose={onClose} footer={<Button onClick={onClose}>Done</Button>}>
        <Callout tone={result.identical ? 'ok' : 'warn'} title={result.summary} />
        <Differences comparison={result} />
      </Dialog>
    );
  const { file, from } = archive;
  return (
    <ConfirmDialog
      title={title}
      confirmLabel="Compare"
      onClose={onClose}
      onConfirm={() =>
        file &&
        upload.mutate({ path: `${volumeApi(name)}/verify`, params: { from }, file }, { onError: archive.learnFrom })
      }
      disabled={!archive.preview || !(from ?? archive.guess(name))}
      error={upload.variables?.file === file && codeOf(upload.error) !== 'ambiguous_root' && upload.error}
    >
      <ArchivePicker archive={archive} volume={name} />
      <p className="text-muted">
        Contents, owners, modes, times, links and extended attributes are compared. Nothing is changed.
      </p>
    </ConfirmDialog>
  );
}
