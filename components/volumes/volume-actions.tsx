import { Archive, ArchiveRestore, Copy, GitCompare, Pencil, Plus, Send, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useSession } from '@/components/session/use-api';
import { Button } from '@/components/ui/button';
import { lazyDialog } from '@/components/ui/lazy-dialog';
import { Menu, MenuItem, MenuSeparator } from '@/components/ui/menu';
import type { Volume } from '@/lib/host/model';

const RestoreDialog = lazyDialog(async () => (await import('@/components/archive/restore-dialog')).RestoreDialog);
const VerifyDialog = lazyDialog(async () => (await import('@/components/archive/verify-dialog')).VerifyDialog);
const BackupDialog = lazyDialog(async () => (await import('@/components/backups/backup-dialog')).BackupDialog);
const CopyDialog = lazyDialog(async () => (await import('@/components/backups/copy-dialog')).CopyDialog);
const CloneDialog = lazyDialog(async () => (await import('./clone-dialog')).CloneDialog);
const CreateDialog = lazyDialog(async () => (await import('./create-dialog')).CreateDialog);
const RenameDialog = lazyDialog(async () => (await import('./remove-dialogs')).RenameDialog);
const DeleteDialog = lazyDialog(async () => (await import('./remove-dialogs')).DeleteDialog);

const DIALOGS = {
  restore: RestoreDialog,
  verify: VerifyDialog,
  backup: BackupDialog,
  clone: CloneDialog,
  copy: CopyDialog,
  rename: RenameDialog,
  delete: DeleteDialog,
};

export function VolumeActions({ volume }: { volume: Volume }): ReactNode {
  const { readOnly } = useSession();
  const [open, setOpen] = useState<keyof typeof DIALOGS | null>(null);
  const Dialog = open && DIALOGS[open];
  return (
    <>
      <Menu label="Volume actions">
        <MenuItem icon={GitCompare} onSelect={() => setOpen('verify')}>
          Compare with an archive…
        </MenuItem>
        {!readOnly && (
          <>
            <MenuItem icon={Archive} onSelect={() => setOpen('backup')}>
              Back up now…
            </MenuItem>
            <MenuItem icon={ArchiveRestore} onSelect={() => setOpen('restore')}>
              Restore from an archive…
            </MenuItem>
            <MenuItem icon={Copy} onSelect={() => setOpen('clone')}>
              Clone…
            </MenuItem>
            <MenuItem icon={Send} onSelect={() => setOpen('copy')}>
              Copy to another host…
            </MenuItem>
            <MenuItem icon={Pencil} onSelect={() => setOpen('rename')}>
              Rename…
            </MenuItem>
            <MenuSeparator />
            <MenuItem icon={Trash2} danger onSelect={() => setOpen('delete')}>
              Delete…
            </MenuItem>
          </>
        )}
      </Menu>
      {Dialog && <Dialog volume={volume} onClose={() => setOpen(null)} />}
    </>
  );
}

export function ListActions(): ReactNode {
  const [open, setOpen] = useState<'create' | 'restore' | null>(null);
  const close = (): void => setOpen(null);
  if (useSession().readOnly) return null;
  return (
    <>
      <Button icon={ArchiveRestore} onClick={() => setOpen('restore')}>
        Restore an archive
      </Button>
      <Button icon={Plus} onClick={() => setOpen('create')}>
        New volume
      </Button>
      {open === 'create' && <CreateDialog onClose={close} />}
      {open === 'restore' && <RestoreDialog onClose={close} />}
    </>
  );
}
