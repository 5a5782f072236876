import type { ReactNode } from 'react';
import { Select } from '@/components/ui/form';
import { setUrlParams, useUrlState } from '@/components/ui/use-url-state';
import { ENCODING_NAMES, TEXT_ENCODINGS, type TextEncoding } from '@/lib/files/encoding';

export function useChosenEncoding(): TextEncoding | undefined {
  const [wanted] = useUrlState('encoding');
  return TEXT_ENCODINGS.find((encoding) => encoding === wanted);
}

interface EncodingSelectProps {
  /** The one in use, chosen or detected. */
  encoding?: TextEncoding;
  hasBom?: boolean;
  disabled?: boolean;
}

export function EncodingSelect({ encoding, hasBom, disabled }: EncodingSelectProps): ReactNode {
  const chosen = useChosenEncoding();
  const detected =
    encoding && !chosen ? `${ENCODING_NAMES[encoding]}${hasBom ? ' with BOM' : ''} (detected)` : 'Detect';
  return (
    <Select
      aria-label="Encoding"
      value={chosen ?? ''}
      disabled={disabled}
      onChange={({ target }) => setUrlParams({ encoding: target.value || null })}
    >
      <option value="">{detected}</option>
      {TEXT_ENCODINGS.map((value) => (
        <option key={value} value={value}>
          {ENCODING_NAMES[value]}
        </option>
      ))}
    </Select>
  );
}
