import { useMutation } from '@tanstack/react-query';
import { Plus, Trash2 } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { useHost } from '@/components/host/use-host';
import { useApi, useSession } from '@/components/session/use-api';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/dialog';
import { Checkbox, Field, Input } from '@/components/ui/form';
import { networkApi, networkHref } from '@/components/ui/hrefs';
import { useHref } from '@/components/ui/links';
import { KEEP_DAYS } from '@/lib/cleanup/model';
import type { Network } from '@/lib/host/model';
import { nameProblem, removalProblem, subnetProblem } from '@/lib/networks/rules';

function CreateNetworkDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [host, api, router, href] = [useHost(), useApi(), useRouter(), useHref()];
  const [name, setName] = useState('');
  const [subnet, setSubnet] = useState('');
  const [internal, setInternal] = useState(false);
  const create = useMutation({
    mutationFn: () => api.post('/api/networks', { name, subnet, internal }),
    onSuccess: () => router.push(href(networkHref(name))),
  });
  // Once it is sent, the new network would count as taking its own name and subnet.
  const busy = create.isPending || create.isSuccess;
  const badName = name && !busy ? nameProblem(host, name) : undefined;
  const badSubnet = subnet.includes('/') && !busy ? subnetProblem(host, subnet.trim()) : undefined;
  return (
    <ConfirmDialog
      title="New network"
      confirmLabel="Create"
      disabled={!name || Boolean(badName ?? badSubnet)}
      busy={busy}
      error={create.error}
      onConfirm={() => create.mutate()}
      onClose={onClose}
    >
      <Field label="Name" error={badName?.message}>
        <Input value={name} onChange={({ target }) => setName(target.value)} />
      </Field>
      <Field label="Subnet" hint="Such as 10.20.0.0/24. Leave it empty to let Docker pick." error={badSubnet?.message}>
        <Input className="mono" value={subnet} onChange={({ target }) => setSubnet(target.value)} />
      </Field>
      <Checkbox
        label="Internal"
        hint="Members reach each other, and nothing outside."
        checked={internal}
        onChange={({ target }) => setInternal(target.checked)}
      />
    </ConfirmDialog>
  );
}

export function CreateNetworkButton(): ReactNode {
  const [open, setOpen] = useState(false);
  if (useSession().readOnly) return null;
  return (
    <>
      <Button icon={Plus} onClick={() => setOpen(true)}>
        New network
      </Button>
      {open && <CreateNetworkDialog onClose={() => setOpen(false)} />}
    </>
  );
}

function RemoveNetworkDialog({ network, onClose }: { network: Network; onClose: () => void }): ReactNode {
  const [host, api, router, href] = [useHost(), useApi(), useRouter(), useHref()];
  const remove = useMutation({
    mutationFn: () => api.json(networkApi(network.name), { method: 'DELETE' }),
    onSuccess: () => router.push(href('/networks')),
  });
  const problem = removalProblem(host, network);
  return (
    <ConfirmDialog
      title={`Remove ${network.name}?`}
      confirmLabel="Remove"
      danger
      disabled={Boolean(problem)}
      busy={remove.isPending}
      error={problem ?? remove.error}
      onConfirm={() => remove.mutate()}
      onClose={onClose}
    >
      {!problem && (
        <p>No container needs it, running or stopped. Its settings stay in the trash for {KEEP_DAYS} days.</p>
      )}
    </ConfirmDialog>
  );
}

export function RemoveNetworkButton({ network }: { network: Network }): ReactNode {
  const [open, setOpen] = useState(false);
  if (useSession().readOnly || network.builtIn) return null;
  return (
    <>
      <Button icon={Trash2} onClick={() => setOpen(true)}>
        <span className="max-sm:sr-only">Remove</span>
      </Button>
      {open && <RemoveNetworkDialog network={network} onClose={() => setOpen(false)} />}
    </>
  );
}
