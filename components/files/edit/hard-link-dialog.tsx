import { useState, type ReactNode } from 'react';
import { ConfirmDialog } from '@/components/ui/dialog';
import { Radio } from '@/components/ui/form';
import type { FileEntry } from '@/lib/files/model';

interface HardLinkProps {
  file: FileEntry;
  onChoose: (choice: 'all' | 'this') => void;
  onClose: () => void;
}

export function HardLinkDialog({ file, onChoose, onClose }: HardLinkProps): ReactNode {
  const [choice, setChoice] = useState<'all' | 'this'>('this');
  return (
    <ConfirmDialog
      title={`This file has ${file.hardLinks} names (hard links)`}
      confirmLabel="Save"
      onConfirm={() => onChoose(choice)}
      onClose={onClose}
    >
      <Radio
        name="links"
        label="Change it under this name only"
        hint="The other names keep the old contents, as snapshots and caches expect."
        checked={choice === 'this'}
        onChange={() => setChoice('this')}
      />
      <Radio
        name="links"
        label="Change it under every name"
        hint="The names stay linked. Stowage searches the volume for them."
        checked={choice === 'all'}
        onChange={() => setChoice('all')}
      />
    </ConfirmDialog>
  );
}
