import { Menu, Search } from 'lucide-react';
import { Dialog } from 'radix-ui';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useLiveState } from '@/components/host/use-host';
import { JobTray } from '@/components/jobs/job-tray';
import { IconButton } from '@/components/ui/button';
import { Modal } from '@/components/ui/dialog';
import { useFocusRescue } from '@/components/ui/focus';
import { Spinner } from '@/components/ui/states';
import { JumpDialog } from './jump-dialog';
import { Sidebar } from './sidebar';
import { Logo } from './splash';

export function Shell({ children }: { children: ReactNode }): ReactNode {
  const [overlay, setOverlay] = useState<'jump' | 'drawer' | null>(null);
  const main = useRef<HTMLElement>(null);
  useFocusRescue(main);
  const close = (): void => setOverlay(null);
  const jump = (): void => setOverlay('jump');

  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== 'k') return;
      event.preventDefault();
      setOverlay((open) => (open === 'jump' ? null : 'jump'));
    };
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);

  return (
    <div className="lg:pl-60">
      <a href="#main" className="fixed top-2 left-2 z-50 rounded-md border bg-raised px-3 py-2 not-focus:sr-only">
        Skip to content
      </a>
      <aside aria-label="Sidebar" className="fixed inset-y-0 left-0 w-60 border-r max-lg:hidden">
        <Sidebar onJump={jump} />
      </aside>
      <header className="sticky top-0 z-20 flex h-12 items-center gap-2 border-b bg-surface px-2 lg:hidden">
        <IconButton label="Open navigation" icon={Menu} onClick={() => setOverlay('drawer')} />
        <Logo />
        <IconButton label="Jump to…" icon={Search} onClick={jump} className="ml-auto" />
      </header>
      <main ref={main} id="main" tabIndex={-1} className="mx-auto max-w-[96rem] px-4 py-5 outline-none lg:px-8 lg:py-7">
        {children}
      </main>
      <HelperProgress />
      <JobTray />
      {overlay === 'drawer' && (
        <Modal onClose={close} className="inset-y-0 left-0 w-72 border-r">
          <Dialog.Title className="sr-only">Navigation</Dialog.Title>
          <Sidebar onJump={jump} onNavigate={close} />
        </Modal>
      )}
      {overlay === 'jump' && <JumpDialog onClose={close} />}
    </div>
  );
}

function HelperProgress(): ReactNode {
  const { helperProgress } = useLiveState();
  if (!helperProgress) return null;
  return (
    <p
      role="status"
      className="fixed right-4 bottom-4 z-30 ml-4 flex items-center gap-2 rounded-lg border bg-raised px-3 py-2 text-muted shadow-sm"
    >
      <Spinner /> {helperProgress}
    </p>
  );
}
