import { useState, type ReactNode } from 'react';
import { useHost, useLiveState } from '@/components/host/use-host';
import { Callout } from '@/components/ui/callout';
import { ConfirmDialog } from '@/components/ui/dialog';
import { Checkbox, Radio } from '@/components/ui/form';
import { volumeApi } from '@/components/ui/hrefs';
import { KeepChoice, NameField, nameProblem, StopChoice } from '@/components/volumes/choices';
import { codeOf } from '@/lib/api/errors';
import { describeDriver } from '@/lib/archive/record';
import { volumeUsers } from '@/lib/cleanup/plan';
import { hostTitle } from '@/lib/contexts/model';
import { printable } from '@/lib/format';
import type { Volume } from '@/lib/host/model';
import { isActive } from '@/lib/host/relations';
import { ArchivePicker } from './archive-picker';
import { UploadDialog } from './upload-dialog';
import { useArchive } from './use-archive';
import { useUpload } from './use-upload';

const MODES = [
  { mode: 'replace', label: 'Replace', hint: 'The volume will hold exactly what the archive holds.' },
  { mode: 'merge', label: 'Merge', hint: 'Files of the same name are overwritten; the others stay.' },
] as const;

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

  const title = `Restore ${volume ? volume.name : 'an archive'} on ${hostTitle(host.engine)}`;
  if (upload.isPending) return <UploadDialog title={title} job={job} onClose={onClose} />;

  const exists = host.volumes.some((each) => each.name === name);
  const running = volumeUsers(host, name).filter(({ state }) => isActive(state));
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
      confirmLabel={(exists && MODES.find((each) => each.mode === mode)?.label) || 'Restore'}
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
          <fieldset className="grid gap-2">
            <legend className="mb-2 font-medium">{volume ? 'What it holds now' : 'This volume exists already'}</legend>
            {MODES.map((each) => (
              <Radio
                key={each.mode}
                name="mode"
                label={each.label}
                hint={each.hint}
                checked={mode === each.mode}
                onChange={() => agree({ mode: each.mode })}
              />
            ))}
          </fieldset>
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
      {!exists && driver !== 'local' && (
        <Callout tone="warn" title="The archive records a driver and options.">
          <p className="mono">{printable(driver)}</p>
          <Checkbox
            label="Use them for the new volume"
            hint="The files would be written to that place. Otherwise it is a plain local volume."
            checked={acceptDriver}
            onChange={({ target }) => agree({ acceptDriver: target.checked })}
          />
        </Callout>
      )}
    </ConfirmDialog>
  );
}
