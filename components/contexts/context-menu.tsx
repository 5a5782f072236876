import { Check } from 'lucide-react';
import Link from 'next/link';
import { usePathname } from 'next/navigation';
import { DropdownMenu } from 'radix-ui';
import type { ReactNode } from 'react';
import { useApi } from '@/components/session/use-api';
import { NAVIGATION } from '@/components/shell/navigation';
import { Dot } from '@/components/ui/badge';
import { Code } from '@/components/ui/code';
import { Menu, MenuSeparator } from '@/components/ui/menu';
import { Spinner } from '@/components/ui/states';
import { withParams } from '@/lib/api/client';
import type { ContextStatus, DockerContext } from '@/lib/contexts/model';
import { isWithin } from '@/lib/files/path';
import { useContexts, useContextStatuses } from './queries';

function describe({ address, description }: DockerContext, status?: ContextStatus): string {
  if (status && 'error' in status) return status.error.message;
  return status
    ? `${status.engine.product} ${status.engine.version} · ${status.engine.address}`
    : (address ?? description);
}

function ContextItems(): ReactNode {
  const { data, error } = useContexts();
  const { statuses, failure } = useContextStatuses();
  const current = useApi().context ?? data?.current;
  const pathname = usePathname();
  // A volume of this host means nothing on another, so the switch leads to the list that it is in.
  const section = NAVIGATION.findLast(({ href }) => isWithin(pathname, href))?.href ?? '/';
  return (
    <div className="w-80 max-w-[calc(100vw-2rem)]">
      {data?.contexts.map((context) => {
        const { name } = context;
        const status = statuses.get(name) ?? (failure && { name, error: failure });
        const isLive = status && 'engine' in status;
        return (
          <DropdownMenu.Item key={name} asChild textValue={name}>
            <Link
              href={withParams(section, { context: name })}
              prefetch={false}
              title={context.description}
              aria-current={name === current || undefined}
              className="block rounded-md px-2 py-1.5 outline-none data-highlighted:bg-hover"
            >
              <span className="flex items-center gap-1.5">
                <span className="truncate font-medium">{name}</span>
                {name === current && <Check className="size-3.5 text-accent" />}
                <span className="ml-auto flex shrink-0 items-center gap-1.5 text-xs text-muted">
                  {status ? <Dot tone={isLive ? 'ok' : 'danger'} /> : <Spinner className="size-3" />}
                  {status ? (isLive ? 'Answers' : 'No answer') : 'Asking'}
                </span>
              </span>
              <span className="line-clamp-3 text-xs text-muted wrap-anywhere">{describe(context, status)}</span>
            </Link>
          </DropdownMenu.Item>
        );
      })}
      {error && <p className="px-2 py-1.5 text-danger wrap-anywhere">{error.message}</p>}
      <MenuSeparator />
      <p className="px-2 py-1 text-xs text-muted">
        These are your Docker contexts. Add one with <Code>docker context create</Code>.
      </p>
    </div>
  );
}

/** The switcher. Hosts are contacted only while it is open. */
export function ContextMenu({ trigger }: { trigger: ReactNode }): ReactNode {
  return (
    <Menu trigger={trigger} align="start">
      <ContextItems />
    </Menu>
  );
}
