import clsx from 'clsx';
import { CornerDownRight, EyeOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { useHost } from '@/components/host/use-host';
import { WithCode } from '@/components/ui/code';
import { SearchInput } from '@/components/ui/form';
import { AppLink } from '@/components/ui/links';
import { Card, Section } from '@/components/ui/page';
import { ErrorState, Skeleton } from '@/components/ui/states';
import { useUrlState } from '@/components/ui/use-url-state';
import { printable } from '@/lib/format';
import type { Container, Mount } from '@/lib/host/model';
import type { HiddenFiles } from '@/lib/mounts/model';
import { containerMountRows, type MountRow } from '@/lib/mounts/rows';
import { mountTree, pathInSource, servingMount, tidyContainerPath } from '@/lib/mounts/tree';
import { volumeHref } from '@/components/ui/hrefs';
import { describeTally, FileSizes } from './file-sizes';
import { describeKind, describeOptions, DestinationLink, MountSource } from './mount-cells';
import { useHiddenFiles } from './queries';

const MOST_INDENTS = 5;

function Hidden({ row: { mount }, facts }: { row: MountRow; facts: HiddenFiles }): ReactNode {
  const { hidden, below, unknownBecause = '' } = facts;
  const lower = below === null ? 'the image' : `the mount at ${printable(below)}`;
  if (!hidden) return <WithCode text={`What it hides of ${lower} is unknown. ${unknownBecause}`} />;
  if (hidden.files === 0 && !hidden.truncated) return <span className="text-muted">Hides nothing of {lower}.</span>;
  const wasCopied = below === null && mount.type === 'volume' && !mount.noCopy && !mount.subpath;
  return (
    <div className="rounded-md bg-surface px-2.5 py-2">
      <p className="mb-1 flex gap-1.5 font-medium">
        <EyeOff className="mt-0.5 text-warn" /> Hides {describeTally(hidden)} of {lower}
      </p>
      <FileSizes label={`Files hidden by ${mount.destination}`} tally={hidden} />
      {wasCopied && (
        <p className="mt-1 text-xs text-muted">
          Docker copies these into the volume only while it is empty, so a newer image’s files do not arrive.
        </p>
      )}
    </div>
  );
}

function Served({ path, mount }: { path: string; mount?: Mount }): ReactNode {
  const shown = <span className="mono">{printable(path)}</span>;
  if (!mount) return <>{shown} is on no mount: it comes from the image, and changes to it go with the container.</>;
  const inner = pathInSource(mount, path);
  const link =
    mount.type === 'volume'
      ? { href: volumeHref(mount.source, inner) }
      : mount.type === 'bind' && {
          href: '/mounts/bind',
          params: { source: mount.source, path: inner === '/' ? null : inner },
        };
  return (
    <>
      {shown} is served by the mount at <span className="mono">{printable(mount.destination)}</span>, from{' '}
      <MountSource mount={mount} />.{' '}
      {link && (
        <AppLink {...link} className="link">
          Open it there
        </AppLink>
      )}
    </>
  );
}

export function MountTree({ container }: { container: Container }): ReactNode {
  const rows = new Map(containerMountRows(useHost(), container).map((row) => [row.mount, row]));
  const { data, error, refetch } = useHiddenFiles(container);
  const [typed, setTyped] = useUrlState('at');
  const path = typed ? tidyContainerPath(typed) : undefined;
  const serving = path === undefined ? undefined : servingMount([...rows.keys()], path);
  return (
    <Section title="Mount tree" description="Which mount serves which path, and what each one covers.">
      <SearchInput label="Which mount serves a path?" value={typed} onChange={setTyped} />
      <p role="status" className="my-2 wrap-anywhere">
        {path && <Served path={path} mount={serving} />}
      </p>
      <ErrorState error={error} onRetry={() => void refetch()} className="mb-2" />
      <Card>
        <ol aria-label="Mount tree" className="divide-y wrap-anywhere">
          <li className={clsx('px-3 py-2.5', path && !serving && 'bg-accent-soft')}>
            <span className="mono mr-3">/</span>
            <span className="mono">{container.image}</span>
            <p className="text-xs text-muted">the image, and on it the container’s own layer</p>
          </li>
          {mountTree([...rows.keys()]).map(({ mount, depth }, index) => {
            const [row, facts] = [rows.get(mount), data?.mounts[index]];
            return (
              row && (
                <li
                  key={index}
                  aria-level={depth + 2}
                  className={clsx('flex gap-2 px-3 py-2.5', mount === serving && 'bg-accent-soft')}
                >
                  <CornerDownRight
                    className="mt-0.5 text-muted"
                    style={{ marginLeft: Math.min(depth, MOST_INDENTS) * 20 }}
                  />
                  <div className="min-w-0 flex-1">
                    <span className="mr-3">
                      <DestinationLink row={row} />
                    </span>
                    <MountSource mount={mount} />
                    <p className="mb-1.5 text-xs text-muted">
                      {describeKind(row)} · {describeOptions(row)}
                    </p>
                    {facts ? <Hidden row={row} facts={facts} /> : !error && <Skeleton className="w-40" />}
                  </div>
                </li>
              )
            );
          })}
        </ol>
      </Card>
    </Section>
  );
}
