import type { ReactNode } from 'react';
import { Field, Input } from '@/components/ui/form';
import { OCTAL_MODE } from '@/lib/files/edit-limits';
import { formatMode } from '@/lib/files/mode';

interface ModeFieldProps {
  label: string;
  type: 'file' | 'directory';
  value: string;
  onChange: (value: string) => void;
}

export const isModeOrEmpty = (value: string): boolean => value === '' || OCTAL_MODE.test(value);

export function ModeField({ label, type, value, onChange }: ModeFieldProps): ReactNode {
  const letters = OCTAL_MODE.test(value) && (
    <span className="font-mono">{formatMode({ type, mode: parseInt(value, 8) })}</span>
  );
  return (
    <Field
      label={label}
      hint={letters}
      error={!isModeOrEmpty(value) && `Three or four octal digits, such as ${type === 'file' ? 644 : 755}.`}
    >
      <Input
        inputMode="numeric"
        placeholder="Unchanged"
        value={value}
        onChange={({ target }) => onChange(target.value.trim())}
      />
    </Field>
  );
}
