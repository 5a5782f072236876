import { Plus, Unplug } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useSession } from '@/components/session/use-api';
import { Button, IconButton, type ButtonProps } from '@/components/ui/button';
import { lazyDialog } from '@/components/ui/lazy-dialog';
import type { Column } from '@/components/ui/table';
import type { Membership } from '@/lib/host/relations';
import { whyFixed } from '@/lib/networks/joining';
import type { MembershipRequest } from './membership-dialog';

// The dialog brings the whole prediction with it.
const MembershipDialog = lazyDialog(async () => (await import('./membership-dialog')).MembershipDialog);

type ConnectProps = Omit<MembershipRequest, 'action'> & Pick<ButtonProps, 'variant' | 'icon'> & { label: string };

export function ConnectButton({ label, variant, icon = Plus, ...request }: ConnectProps): ReactNode {
  const [open, setOpen] = useState(false);
  if (useSession().readOnly) return null;
  return (
    <>
      <Button size="sm" variant={variant} icon={icon} onClick={() => setOpen(true)}>
        {label}
      </Button>
      {open && <MembershipDialog request={{ action: 'connect', ...request }} onClose={() => setOpen(false)} />}
    </>
  );
}

function DisconnectButton({ container, network }: { container: string; network: string }): ReactNode {
  const [open, setOpen] = useState(false);
  if (useSession().readOnly) return null;
  return (
    <>
      <IconButton
        size="sm"
        className="-m-1"
        icon={Unplug}
        label={`Disconnect ${container} from ${network}`}
        onClick={() => setOpen(true)}
      />
      {open && (
        <MembershipDialog request={{ action: 'disconnect', container, network }} onClose={() => setOpen(false)} />
      )}
    </>
  );
}

export const DISCONNECT_COLUMN: Column<Membership> = {
  id: 'disconnect',
  header: <span className="sr-only">Actions</span>,
  width: 'w-11',
  cell: ({ container, endpoint }) =>
    !whyFixed(container) && <DisconnectButton container={container.name} network={endpoint.network} />,
};
