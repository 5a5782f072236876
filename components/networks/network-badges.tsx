import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import type { Network } from '@/lib/host/model';
import { blocksNeighbours } from '@/lib/reach/stack';

export function NetworkBadges({ network }: { network: Network }): ReactNode {
  return (
    <>
      {network.builtIn && <Badge>built-in</Badge>}
      {network.internal && (
        <Badge tone="accent" title="No route to the outside">
          internal
        </Badge>
      )}
      {blocksNeighbours(network) && (
        <Badge tone="warn" title="enable_icc=false: traffic between members is dropped">
          isolated
        </Badge>
      )}
    </>
  );
}
