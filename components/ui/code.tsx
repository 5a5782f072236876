'use client';

import { Check, Copy, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { IconButton } from './button';

const FEEDBACK_MS = 1500;

export function CopyButton({ text, label = 'Copy' }: { text: string; label?: string }): ReactNode {
  const [outcome, setOutcome] = useState<'Copied' | 'The browser did not allow copying' | null>(null);
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome('Copied');
    } catch {
      setOutcome('The browser did not allow copying');
    }
    setTimeout(() => setOutcome(null), FEEDBACK_MS);
  };
  return (
    <IconButton
      size="sm"
      label={outcome ?? label}
      icon={outcome ? (outcome === 'Copied' ? Check : X) : Copy}
      onClick={() => void copy()}
    />
  );
}

export function Code({ children }: { children: ReactNode }): ReactNode {
  return <code className="mono rounded bg-hover px-1 py-px text-ink wrap-anywhere">{children}</code>;
}

/** A message in which `backticks` mark code. */
export function WithCode({ text }: { text: string }): ReactNode {
  return text.split(/`([^`]+)`/).map((part, index) => (index % 2 ? <Code key={index}>{part}</Code> : part));
}

export function CodeBlock({ code, label }: { code: string; label?: string }): ReactNode {
  return (
    <div className="flex min-w-0 items-start rounded-lg border bg-surface p-1">
      <div className="min-w-0 flex-1 px-2 py-1">
        {label && <p className="mb-0.5 text-xs text-muted">{label}</p>}
        <pre className="mono whitespace-pre-wrap wrap-anywhere">{code}</pre>
      </div>
      <CopyButton text={code} label={label && `Copy ${label}`} />
    </div>
  );
}
