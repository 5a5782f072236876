import type { ReactNode } from 'react';
import { Code } from '@/components/ui/code';
import { InlineList } from '@/components/ui/inline-list';
import { endpointAddresses, isActive, type Membership } from '@/lib/host/relations';

export function EndpointAddresses({ container, endpoint }: Membership): ReactNode {
  const addresses = endpointAddresses(endpoint);
  if (addresses.length > 0 || isActive(container.state)) return <InlineList className="mono" items={addresses} />;
  const fixed = endpoint.staticAddresses.join(', ');
  return (
    <span className="text-muted">
      {fixed ? (
        <>
          <span className="mono">{fixed}</span> once started
        </>
      ) : (
        'none while stopped'
      )}
    </span>
  );
}

export function EndpointNames({ container, endpoint }: Membership): ReactNode {
  if (endpoint.names.length === 0) return <span className="text-muted">no names here</span>;
  return (
    <>
      <InlineList items={endpoint.names} className="gap-x-1!">
        {(name) => <Code>{name}</Code>}
      </InlineList>
      {!isActive(container.state) && <p className="mt-1 text-xs text-muted">once started</p>}
    </>
  );
}
