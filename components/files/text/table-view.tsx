import { useMemo, type ReactNode } from 'react';
import { Callout } from '@/components/ui/callout';
import { Checkbox, Select } from '@/components/ui/form';
import { useUrlState } from '@/components/ui/use-url-state';
import { DELIMITER_NAMES, parseCsv } from '@/lib/files/csv';
import { formatBytes, pluralize } from '@/lib/format';
import type { ViewProps } from '../views';
import { CellGrid, MOST_COLUMNS } from './cell-grid';
import { TextFrame } from './text-frame';
import { useText } from './use-text';

const TABLE_BYTES = 1_000_000;
const LONGEST_PREAMBLE = 500;

export function TableView(view: ViewProps): ReactNode {
  const window = useText(view, 0, TABLE_BYTES);
  const [wanted, setDelimiter] = useUrlState('delimiter');
  const [header, setHeader] = useUrlState('header', '1');
  const chosen = DELIMITER_NAMES.find((name) => name === wanted);
  const isWhole = view.file.size <= TABLE_BYTES;
  const { delimiter, preamble, rows, hasBadQuotes } = useMemo(
    () => parseCsv(window.text ?? '', { chosen, isWhole }),
    [window.text, chosen, isWhole],
  );
  const hasHeader = header === '1';
  const body = hasHeader ? rows.slice(1) : rows;
  const width = rows.reduce((widest, { length }) => Math.max(widest, length), 0);
  const size = `${pluralize(body.length, 'row')}, ${pluralize(width, 'column')}${width > MOST_COLUMNS ? ` (${MOST_COLUMNS} shown)` : ''}`;
  return (
    <TextFrame
      window={window}
      status={
        window.text !== undefined &&
        (isWhole ? size : `${size} in the first ${formatBytes(TABLE_BYTES)}; Text shows the rest`)
      }
      controls={
        <>
          <Checkbox
            label="Header row"
            className="items-center [&>input]:mt-0"
            checked={hasHeader}
            onChange={({ target }) => setHeader(target.checked ? '1' : '0')}
          />
          <Select
            aria-label="Delimiter"
            className="capitalize"
            value={delimiter}
            onChange={({ target }) => setDelimiter(target.value)}
          >
            {DELIMITER_NAMES.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </Select>
        </>
      }
    >
      {hasBadQuotes && (
        <Callout
          tone="warn"
          className="m-3"
          title="A quote is misplaced or never closed, so some cells may have run together."
        />
      )}
      {preamble.length > 0 && (
        <p className="border-b px-3 py-2 wrap-anywhere whitespace-pre-line text-muted">
          {preamble.join('\n').slice(0, LONGEST_PREAMBLE)}
        </p>
      )}
      <CellGrid header={hasHeader ? rows[0] : undefined} rows={body} width={Math.min(width, MOST_COLUMNS)} />
    </TextFrame>
  );
}
