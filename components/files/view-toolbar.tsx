import type { ReactNode } from 'react';

/** The line above a view of a file: what is shown, and the view's own controls. */
export function ViewToolbar({ status, children }: { status?: ReactNode; children: ReactNode }): ReactNode {
  return (
    <div className="flex flex-wrap items-center justify-end gap-x-2 gap-y-1 border-b py-1 pr-1.5 pl-3 text-xs [&_select]:h-7">
      <p role="status" className="mr-auto text-muted">
        {status}
      </p>
      {children}
    </div>
  );
}
