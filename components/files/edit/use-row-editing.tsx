import { KeyRound, Trash2, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button, IconButton } from '@/components/ui/button';
import { Menu } from '@/components/ui/menu';
import type { Column } from '@/components/ui/table';
import { MAX_PATHS } from '@/lib/files/edit-limits';
import type { FileEntry } from '@/lib/files/model';
import { formatCount, printable } from '@/lib/format';
import type { FileSource } from '../source';
import { ActionDialog, ActionItems, type EntryAction } from './entry-actions';
import { useCanEdit } from './use-editing';

function Tick({ label, checked, onChange }: { label: string; checked: boolean; onChange: () => void }): ReactNode {
  return (
    <span className="-mr-3 flex">
      <input
        type="checkbox"
        aria-label={label}
        checked={checked}
        onChange={onChange}
        className="size-4 accent-accent"
      />
    </span>
  );
}

/** Gives a folder's table a tick box and a menu in each row, and returns the bar and dialogs that go with them. */
export function useRowEditing(
  source: FileSource,
  entries: FileEntry[],
  columns: Column<FileEntry>[],
): { columns: Column<FileEntry>[]; controls: ReactNode } {
  const [ticked, setTicked] = useState<ReadonlySet<string>>(new Set());
  const [action, setAction] = useState<EntryAction>();
  if (!useCanEdit(source)) return { columns, controls: null };

  const selected = entries.filter(({ path }) => ticked.has(path));
  const all = entries.slice(0, MAX_PATHS);
  const hasAll = selected.length >= all.length;
  const clear = (): void => setTicked(new Set());
  const toggle = (path: string): void => {
    const next = new Set(ticked);
    if (!next.delete(path) && selected.length < MAX_PATHS) next.add(path);
    setTicked(next);
  };
  const tick: Column<FileEntry> = {
    id: 'tick',
    width: 'w-8',
    header: (
      <Tick
        label="Select all"
        checked={hasAll}
        onChange={() => setTicked(new Set(hasAll ? [] : all.map(({ path }) => path)))}
      />
    ),
    cell: ({ name, path }) => (
      <Tick label={`Select ${printable(name)}`} checked={ticked.has(path)} onChange={() => toggle(path)} />
    ),
  };
  const menu: Column<FileEntry> = {
    id: 'actions',
    width: 'w-10',
    header: <span className="sr-only">Actions</span>,
    cell: (entry) => (
      <span className="-mx-2 flex">
        <Menu inRow label={`Actions for ${printable(entry.name)}`}>
          <ActionItems entry={entry} onChoose={setAction} />
        </Menu>
      </span>
    ),
  };
  const onDone = (): void => {
    setAction(undefined);
    clear();
  };
  const controls = (
    <>
      {selected.length > 0 && (
        <div
          role="group"
          aria-label="Selection"
          className="sticky bottom-10 z-20 flex items-center gap-2 justify-self-center rounded-lg border bg-raised py-1.5 pr-1.5 pl-3 shadow-lg"
        >
          <span role="status" className="whitespace-nowrap">
            {formatCount(selected.length)} selected
          </span>
          <Button size="sm" icon={KeyRound} onClick={() => setAction({ kind: 'permissions', entries: selected })}>
            Owner and mode
          </Button>
          <Button size="sm" icon={Trash2} onClick={() => setAction({ kind: 'delete', entries: selected })}>
            Delete
          </Button>
          <IconButton size="sm" icon={X} label="Clear selection" onClick={clear} />
        </div>
      )}
      {action && <ActionDialog source={source} action={action} onClose={() => setAction(undefined)} onDone={onDone} />}
    </>
  );
  return { columns: [tick, ...columns, menu], controls };
}
