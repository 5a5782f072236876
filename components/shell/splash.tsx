import type { ReactNode } from 'react';

export function Logo(): ReactNode {
  return (
    <span className="flex items-center gap-2 text-[15px] font-semibold tracking-tight">
      <img src="/icon.svg" alt="" className="size-6" />
      Stowage
    </span>
  );
}

/** A page without the shell, for the time before sign-in. */
export function Splash({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <main className="grid min-h-dvh place-items-center bg-surface p-4">
      <div className="grid w-full max-w-md grid-cols-1 gap-4 rounded-xl border bg-raised p-6 shadow-xs sm:p-8">
        <Logo />
        <h1 className="mt-2 text-xl font-semibold tracking-tight">{title}</h1>
        {children}
      </div>
    </main>
  );
}
