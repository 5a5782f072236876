import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { Table, type Column } from '@/components/ui/table';
import { describeAspects, type Comparison, type Difference } from '@/lib/archive/compare';
import { displayPath } from '@/lib/files/path';
import { formatCount, printable } from '@/lib/format';

const TONES = { added: 'ok', removed: 'danger', changed: 'warn' } as const;
const WHERE = { added: 'only in the volume', removed: 'only in the archive', changed: '' };

const COLUMNS: Column<Difference>[] = [
  {
    id: 'change',
    header: 'Since the archive',
    width: 'w-32',
    cell: ({ change }) => <Badge tone={TONES[change]}>{change}</Badge>,
  },
  {
    id: 'path',
    header: 'Path',
    cell: (difference) => (
      <>
        <span className="mono">{printable(displayPath(difference.path))}</span>
        <span className="block text-xs text-muted">
          {WHERE[difference.change] || printable(describeAspects(difference))}
        </span>
      </>
    ),
  },
];

export function Differences({
  comparison: { differences, added, removed, changed },
}: {
  comparison: Comparison;
}): ReactNode {
  const unlisted = added + removed + changed - differences.length;
  if (differences.length === 0) return null;
  return (
    <div>
      <Table label="Differences" columns={COLUMNS} rows={differences} rowKey={({ path }) => path} />
      {unlisted > 0 && (
        <p className="mt-2 text-muted">and {formatCount(unlisted)} more, which are counted but not listed</p>
      )}
    </div>
  );
}
