import { useState, type ReactNode } from 'react';
import { useHost, useLiveState } from '@/components/host/use-host';
import { Callout } from '@/components/ui/callout';
import { ConfirmDialog } from '@/components/ui/dialog';
import { volumeApi } from '@/components/ui/hrefs';
import { DriverChoice, KeepChoice, ModeChoice, modeLabel, StopChoice } from '@/components/volumes/choices';
import { NameField, nameProblem } from '@/components/volumes/name-field';
import { runningUsers } from '@/components/volumes/stopping';
import { codeOf } from '@/lib/api/errors';
import { describeDriver } from '@/lib/archive/record';
import type { Volume } from '@/lib/host/model';
import { ArchivePicker } from './archive-picker';
import { UploadDialog } from './upload-dialog';
import { useArchive } from './use-archive';
import { useUpload } from './use-upload';

interface Consent {
  /** What was agreed for one volume or archive does not carry over to another. */
  about: string;
  mode?: 'replace' | 'merge';
  stop?: boolean;
  declineCopy?: boolean;
  acceptDriver?: boolean;
}

/** Into `volume`, or without one into a volume that the user names. */
export function RestoreDialog({ volume, onClose }: { volume?: Volume; onClose: () => void }): ReactNode {
  const host = useHost();
  const { sizes } = useLiveState();
  const [name, setName] = useState(volume?.name ?? '');
  const archive = useArchive(({ record }) => setName((typed) => typed || (record?.name ?? '')));
  const { upload, job } = useUpload();
  const driver = archive.preview?.record ? describeDriver(archive.preview.record) : 'local';
  const about = `${name} ${driver}`;
  const [given, setGiven] = useState<Consent>({ about });
  const consent: Consent = given.about === about ? given : { about };
  const { mode, stop = false, declineCopy = false, acceptDriver = false } = consent;
  const agree = (change: Partial<Consent>): void => setGiven({ ...consent, ...change });

  const title = `Restore ${volume ? volume.name : 'an archive'}`;
  if (upload.isPending) return <UploadDialog title={title} job={job} onClose={onClose} />;

  const exists = host.volumes.some((each) => each.name === name);
  const running = runningUsers(host, name);
  const problem = exists ? undefined : nameProblem(name);
  const ready =
    archive.preview &&
    (archive.from ?? archive.guess(name)) &&
    !problem &&
    (!exists || (mode && (stop || running.length === 0)));
  const start = (): void => {
    const params = { mode: exists ? mode : 'new', stop, keep: !declineCopy, acceptDriver, from: archive.from };
    if (archive.file)
      upload.mutate(
        { path: `${volumeApi(name)}/restore`, params, file: archive.file },
        { onSuccess: onClose, onError: archive.learnFrom },
      );
  };
  return (
    <ConfirmDialog
      title={title}
      confirmLabel={modeLabel(exists ? mode : undefined)}
      danger={exists && mode !== undefined}
      onClose={onClose}
      onConfirm={start}
      disabled={!ready}
      error={upload.variables?.file === archive.file && codeOf(upload.error) !== 'ambiguous_root' && upload.error}
    >
      <ArchivePicker archive={archive} volume={name} />
      {!volume && <NameField label="Into the volume" value={name} onChange={setName} problem={problem} />}
      {exists && (
        <>
          <ModeChoice
            legend={volume ? 'What it holds now' : 'This volume exists already'}
            value={mode}
            onChange={(chosen) => agree({ mode: chosen })}
          />
          {running.length > 0 && !stop && (
            <Callout tone="warn" title="A volume cannot be restored while containers run on it." />
          )}
          <StopChoice containers={running} checked={stop} onChange={(checked) => agree({ stop: checked })} />
          <KeepChoice
            bytes={sizes.get(name)?.bytes ?? null}
            checked={!declineCopy}
            onChange={(checked) => agree({ declineCopy: !checked })}
          />
        </>
      )}
      {!exists && (
        <DriverChoice driver={driver} checked={acceptDriver} onChange={(checked) => agree({ acceptDriver: checked })} />
      )}
    </ConfirmDialog>
  );
}
