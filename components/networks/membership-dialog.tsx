import { useMutation } from '@tanstack/react-query';
import { useMemo, useState, type ReactNode } from 'react';
import { useHost } from '@/components/host/use-host';
import { useApi } from '@/components/session/use-api';
import { Callout } from '@/components/ui/callout';
import { ConfirmDialog } from '@/components/ui/dialog';
import { Field, Input, Select } from '@/components/ui/form';
import { networkApi } from '@/components/ui/hrefs';
import { networksOf } from '@/lib/host/neighbours';
import { findContainer } from '@/lib/host/relations';
import { effectsOf } from '@/lib/networks/effects';
import { takesContainers, whyNot, type MembershipChange } from '@/lib/networks/joining';
import { aliasProblem } from '@/lib/networks/rules';
import { MembershipEffects } from './membership-effects';

export interface MembershipRequest {
  action: MembershipChange['action'];
  /** Whichever is left out, the dialog asks for. */
  container?: string;
  network?: string;
  aliases?: string[];
}

function Choice({
  label,
  value,
  options,
  onChange,
}: {
  label: string;
  value: string;
  options: string[];
  onChange: (value: string) => void;
}): ReactNode {
  return (
    <Field label={label} hint={options.length === 0 && 'There is none that could be connected.'}>
      <Select value={value} onChange={({ target }) => onChange(target.value)}>
        <option value="">Choose…</option>
        {options.map((name) => (
          <option key={name}>{name}</option>
        ))}
      </Select>
    </Field>
  );
}

export function MembershipDialog({ request, onClose }: { request: MembershipRequest; onClose: () => void }): ReactNode {
  const [host, api] = [useHost(), useApi()];
  const { action } = request;
  const [containerName, setContainer] = useState(request.container ?? '');
  const [network, setNetwork] = useState(request.network ?? '');
  const [aliasText, setAliasText] = useState(request.aliases?.join(' ') ?? '');
  const container = findContainer(host, containerName);
  const change = useMemo(
    () => ({ action, container: containerName, network, aliases: aliasText.split(/[\s,]+/).filter(Boolean) }),
    [action, containerName, network, aliasText],
  );
  const apply = useMutation({
    mutationFn: () => api.post(`${networkApi(network)}/${action}`, change),
    onSuccess: onClose,
  });
  const badAlias = aliasProblem(change.aliases);
  const problem = container && network ? whyNot(host, container, change) : undefined;
  const ready = container && network && !problem && !badAlias ? container : undefined;
  const effects = useMemo(() => ready && effectsOf(host, ready, change), [host, ready, change]);
  const connecting = action === 'connect';
  return (
    <ConfirmDialog
      title={
        <>
          {connecting ? 'Connect' : 'Disconnect'} {request.container ?? 'a container'} {connecting ? 'to' : 'from'}{' '}
          {request.network ?? 'a network'}
        </>
      }
      confirmLabel={connecting ? 'Connect' : 'Disconnect'}
      danger={!connecting}
      disabled={!ready}
      busy={apply.isPending}
      error={apply.isPending ? null : (problem ?? apply.error)}
      onConfirm={() => apply.mutate()}
      onClose={onClose}
    >
      {request.container === undefined && (
        <Choice
          label="Container"
          value={containerName}
          onChange={setContainer}
          options={host.containers
            .filter((each) => !whyNot(host, each, { ...change, aliases: [] }))
            .map(({ name }) => name)}
        />
      )}
      {request.network === undefined && container && (
        <Choice
          label="Network"
          value={network}
          onChange={setNetwork}
          options={host.networks
            .filter((each) => takesContainers(each) && !networksOf(host, container).includes(each.name))
            .map(({ name }) => name)}
        />
      )}
      {connecting && (
        <Field
          label="Aliases"
          hint="Further names on this network, separated by spaces. Optional."
          error={badAlias?.message}
        >
          <Input value={aliasText} onChange={({ target }) => setAliasText(target.value)} />
        </Field>
      )}
      {effects && <MembershipEffects effects={effects} running={container?.state === 'running'} />}
      {container?.project && (
        <Callout>
          Compose will undo this when it next recreates {container.name}. Change the Compose file to keep it.
        </Callout>
      )}
    </ConfirmDialog>
  );
}
