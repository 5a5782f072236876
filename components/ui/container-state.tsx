import type { ReactNode } from 'react';
import type { ContainerState } from '@/lib/host/model';
import { Badge, Dot, type Tone } from './badge';

const TONES: Record<ContainerState, Tone> = {
  running: 'ok',
  paused: 'warn',
  restarting: 'warn',
  removing: 'warn',
  created: 'neutral',
  exited: 'neutral',
  dead: 'danger',
};

export function StateDot({ state, className }: { state: ContainerState; className?: string }): ReactNode {
  return <Dot tone={TONES[state]} role="img" aria-label={state} title={state} className={className} />;
}

export function StateBadge({ state }: { state: ContainerState }): ReactNode {
  return <Badge tone={TONES[state]}>{state}</Badge>;
}
