'use client';

import clsx from 'clsx';
import Link from 'next/link';
import { useSearchParams } from 'next/navigation';
import type { ComponentProps, ReactNode } from 'react';
import { useHost } from '@/components/host/use-host';
import { useApi } from '@/components/session/use-api';
import { withParams, type Params } from '@/lib/api/client';
import { findContainer, volumeTitle } from '@/lib/host/relations';
import { StateDot } from './container-state';
import { containerHref, networkHref, volumeHref } from './hrefs';
import { changedUrl, setUrlParams, type UrlChanges } from './use-url-state';

/** Builds addresses that stay on the current Docker context. */
export function useHref(): (path: string, params?: Params) => string {
  const { context } = useApi();
  return (path, params) => withParams(path, { context, ...params });
}

type AnchorProps = Omit<ComponentProps<'a'>, 'href'>;

/** A link to another page. Pages hold no data of their own, so there is nothing worth prefetching. */
export function AppLink({ href, params, ...props }: AnchorProps & { href: string; params?: Params }): ReactNode {
  return <Link href={useHref()(href, params)} prefetch={false} {...props} />;
}

/** A link to another view of this page, without a trip to the server. */
export function ViewLink({ changes, onClick, ...props }: AnchorProps & { changes: UrlChanges }): ReactNode {
  return (
    <a
      {...props}
      href={changedUrl(useSearchParams().toString(), changes)}
      onClick={(event) => {
        if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
        event.preventDefault();
        onClick?.(event);
        setUrlParams(changes, 'push');
      }}
    />
  );
}

const NAME_LINK = 'font-medium quiet-link';

interface NameProps {
  name: string;
  className?: string;
}

/** An anonymous volume reads as where it is mounted, with its hash second. */
export function VolumeLink({ name, path, className }: NameProps & { path?: string }): ReactNode {
  const host = useHost();
  const volume = host.volumes.find((candidate) => candidate.name === name);
  const title = volume ? volumeTitle(host, volume) : name;
  return (
    <AppLink href={volumeHref(name, path)} title={name} className={clsx(NAME_LINK, className)}>
      {title}
      {!name.startsWith(title) && <span className="mono font-normal text-muted"> {name.slice(0, 12)}</span>}
    </AppLink>
  );
}

/** With a mark for the container's state. */
export function ContainerLink({ name, className }: NameProps): ReactNode {
  const container = findContainer(useHost(), name);
  return (
    <>
      {container && <StateDot state={container.state} className="mr-1.5" />}
      <AppLink href={containerHref(container?.name ?? name)} className={clsx(NAME_LINK, className)}>
        {container?.name ?? name}
      </AppLink>
    </>
  );
}

export function NetworkLink({ name, className }: NameProps): ReactNode {
  return (
    <AppLink href={networkHref(name)} className={clsx(NAME_LINK, className)}>
      {name}
    </AppLink>
  );
}

/** Leads to one of the lists, filtered by a Compose project. */
export function ProjectLink({
  name,
  list,
}: {
  name: string | null;
  list: '/volumes' | '/containers' | '/networks';
}): ReactNode {
  if (name === null) return <span className="text-muted">—</span>;
  return (
    <AppLink href={list} params={{ project: name }} className="quiet-link">
      {name}
    </AppLink>
  );
}
