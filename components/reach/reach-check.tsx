import { Crosshair, Hash } from 'lucide-react';
import { useId, type ReactNode } from 'react';
import { useHost } from '@/components/host/use-host';
import { Field, SearchInput, Select } from '@/components/ui/form';
import { ErrorState } from '@/components/ui/states';
import { useUrlState } from '@/components/ui/use-url-state';
import type { Container, HostSnapshot } from '@/lib/host/model';
import { predict, requireContainer } from '@/lib/reach/predict';
import { parsePort, parseTarget } from '@/lib/reach/target';
import { Explanation } from './explanation';

const suggestions = ({ containers, services }: HostSnapshot): string[] =>
  [
    ...new Set([
      ...containers.flatMap(({ name, service }) => [name, service ?? name]),
      ...services.map(({ name }) => name),
    ]),
  ].sort();

function findSource(host: HostSnapshot, name: string): { source?: Container; missing?: unknown } {
  try {
    return name ? { source: requireContainer(host, name) } : {};
  } catch (missing) {
    return { missing };
  }
}

export function ReachCheck(): ReactNode {
  const host = useHost();
  const listId = useId();
  const [from, setFrom] = useUrlState('from');
  const [to, setTo] = useUrlState('to');
  const [portText, setPort] = useUrlState('port');
  const { source, missing } = findSource(host, from);
  const target = to.trim() ? parseTarget(to) : undefined;
  const port = portText.trim() ? parsePort(portText.trim()) : null;
  const prediction =
    source &&
    target &&
    'to' in target &&
    port !== undefined &&
    predict(host, source.name, target.to, port ?? target.port);
  return (
    <div className="grid grid-cols-1 gap-6">
      <div className="grid max-w-3xl grid-cols-[1fr_7rem] gap-3 sm:grid-cols-[1fr_1fr_7rem] max-sm:*:first:col-span-2">
        <Field label="From">
          <Select value={source?.name ?? ''} onChange={(event) => setFrom(event.target.value)}>
            <option value="">Choose a container</option>
            {host.containers.map(({ id, name, state }) => (
              <option key={id} value={name}>
                {state === 'running' ? name : `${name} (${state})`}
              </option>
            ))}
          </Select>
        </Field>
        <Field label="To" error={target && 'problem' in target && `Please check: ${target.problem}.`}>
          <SearchInput
            label="To"
            placeholder="Name or address"
            icon={Crosshair}
            list={listId}
            value={to}
            onChange={setTo}
          />
        </Field>
        <Field label="Port" error={port === undefined && 'From 1 to 65535.'}>
          <SearchInput
            label="Port"
            placeholder="any"
            icon={Hash}
            inputMode="numeric"
            value={portText}
            onChange={setPort}
          />
        </Field>
      </div>
      <datalist id={listId}>
        {suggestions(host).map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
      <ErrorState error={missing} />
      {prediction && <Explanation key={JSON.stringify(prediction)} prediction={prediction} />}
    </div>
  );
}
