import clsx from 'clsx';
import { Search } from 'lucide-react';
import { useState, type ComponentProps, type ReactNode } from 'react';

const CONTROL = 'h-8 min-w-0 rounded-md border border-line-strong bg-raised placeholder:text-muted disabled:opacity-50';

/** Labels the one control inside it. */
export function Field({
  label,
  hint,
  error,
  children,
}: {
  label: string;
  hint?: ReactNode;
  error?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="grid min-w-0 content-start gap-1">
      <label className="grid grid-cols-1 gap-1">
        <span className="font-medium">{label}</span>
        {children}
      </label>
      {error ? (
        <p role="alert" className="text-xs text-danger">
          {error}
        </p>
      ) : (
        hint && <p className="text-xs text-muted">{hint}</p>
      )}
    </div>
  );
}

export function Input({ className, ...props }: ComponentProps<'input'>): ReactNode {
  return (
    <input
      autoComplete="off"
      autoCapitalize="off"
      spellCheck={false}
      className={clsx(CONTROL, 'px-2.5', className)}
      {...props}
    />
  );
}

export function Select({ className, ...props }: ComponentProps<'select'>): ReactNode {
  return <select className={clsx(CONTROL, 'max-w-full px-2', className)} {...props} />;
}

type ChoiceProps = ComponentProps<'input'> & { label: ReactNode; hint?: ReactNode };

export function Checkbox({ label, hint, className, ...props }: ChoiceProps): ReactNode {
  return (
    <label className={clsx('flex items-start gap-2 has-disabled:opacity-60', className)}>
      <input
        type="checkbox"
        className="mt-0.5 size-4 shrink-0 accent-accent focus-visible:outline-offset-2"
        {...props}
      />
      <span className="min-w-0">
        {label}
        {hint && <span className="block text-xs text-muted">{hint}</span>}
      </span>
    </label>
  );
}

export function Radio(props: ChoiceProps): ReactNode {
  return <Checkbox type="radio" {...props} />;
}

interface SearchInputProps extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  label: string;
  value: string;
  onChange: (value: string) => void;
  icon?: typeof Search;
}

/** While it has the focus it shows what was typed, so `value` may lag behind, as URL state does. */
export function SearchInput({
  label,
  value,
  onChange,
  icon: Icon = Search,
  className,
  ...props
}: SearchInputProps): ReactNode {
  const [typed, setTyped] = useState<string | null>(null);
  return (
    <div className={clsx('relative', className)}>
      <Icon className="pointer-events-none absolute top-2 left-2.5 text-muted" />
      <Input
        type="search"
        aria-label={label}
        placeholder={label}
        className="w-full pl-8"
        value={typed ?? value}
        onBlur={() => setTyped(null)}
        onChange={({ target }) => {
          setTyped(target.value);
          onChange(target.value);
        }}
        {...props}
      />
    </div>
  );
}
