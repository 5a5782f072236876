import type { ReactNode } from 'react';
import { useHost, useSizes } from '@/components/host/use-host';
import { ContainerLink } from '@/components/ui/links';
import { pluralize } from '@/lib/format';
import type { Volume } from '@/lib/host/model';
import { volumeUses } from '@/lib/host/relations';
import { SizeText } from './volume-size';

const USERS_SHOWN = 4;

/** How much a volume holds and who uses it, in one line. */
export function VolumeSummary({ volume }: { volume: Volume }): ReactNode {
  const size = useSizes(volume.name).get(volume.name);
  const users = [...new Set(volumeUses(useHost(), volume.name).map(({ container }) => container.name))];
  return (
    <p className="flex flex-wrap gap-x-2.5">
      <span>
        {size?.bytes === null && 'Size '}
        <SizeText size={size} expected />
        {typeof size?.files === 'number' && ` in ${pluralize(size.files, 'file')}`}
      </span>
      <span aria-hidden>·</span>
      <span>{users.length === 0 ? 'No container uses it' : 'Used by'}</span>
      {users.slice(0, USERS_SHOWN).map((user) => (
        <span key={user} className="text-ink">
          <ContainerLink name={user} />
        </span>
      ))}
      {users.length > USERS_SHOWN && <span>and {users.length - USERS_SHOWN} more</span>}
    </p>
  );
}
