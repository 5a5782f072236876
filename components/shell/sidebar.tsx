import clsx from 'clsx';
import { Lock, Search } from 'lucide-react';
import { usePathname } from 'next/navigation';
import { Fragment, type ReactNode } from 'react';
import { useLiveState } from '@/components/host/use-host';
import { useSession } from '@/components/session/use-api';
import { Badge } from '@/components/ui/badge';
import { AppLink } from '@/components/ui/links';
import { isWithin } from '@/lib/files/path';
import { formatCount } from '@/lib/format';
import { EngineBadge } from './engine-badge';
import { NAVIGATION } from './navigation';
import { Logo } from './splash';
import { ThemeToggle } from './theme-toggle';

export function Sidebar({ onJump, onNavigate }: { onJump: () => void; onNavigate?: () => void }): ReactNode {
  const pathname = usePathname();
  const { host } = useLiveState();
  const { readOnly, version } = useSession();
  return (
    <div className="flex h-full flex-col gap-3 overflow-y-auto bg-surface p-3">
      <div className="flex h-8 shrink-0 items-center justify-between px-1.5">
        <Logo />
        {readOnly && (
          <Badge title="Started with --read-only: nothing can be changed">
            <Lock className="size-3" />
            Read-only
          </Badge>
        )}
      </div>
      <EngineBadge />
      <button
        type="button"
        onClick={onJump}
        className="flex h-8 shrink-0 items-center gap-2 rounded-md border bg-raised px-2 text-muted hover:text-ink"
      >
        <Search /> Jump to…
        <kbd className="ml-auto font-sans text-xs">{navigator.userAgent.includes('Mac') ? '⌘K' : 'Ctrl K'}</kbd>
      </button>
      <nav aria-label="Main" className="grid gap-px">
        {NAVIGATION.map(({ label, href, icon: Icon, group, count }, index) => {
          const current = href === '/' ? pathname === '/' : isWithin(pathname, href);
          return (
            <Fragment key={href}>
              {group !== NAVIGATION[index - 1]?.group && (
                <p className="px-2 pt-3 pb-1 text-xs font-medium text-muted">{group}</p>
              )}
              <AppLink
                href={href}
                onClick={onNavigate}
                aria-current={current ? 'page' : undefined}
                className={clsx(
                  'flex h-8 items-center gap-2 rounded-md px-2 hover:bg-hover',
                  current && 'bg-hover font-medium',
                )}
              >
                <Icon className={current ? 'text-accent' : 'text-muted'} />
                {label}
                {host && count && (
                  <span className="ml-auto text-xs font-normal text-muted">{formatCount(count(host))}</span>
                )}
              </AppLink>
            </Fragment>
          );
        })}
      </nav>
      <div className="mt-auto flex items-center justify-between pl-2 text-xs text-muted">
        v{version}
        <ThemeToggle />
      </div>
    </div>
  );
}
