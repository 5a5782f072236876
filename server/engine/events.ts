import type { Readable } from 'node:stream';
import { readJsonLines } from '@/lib/api/json-lines';
import { SWARM_TASK_LABEL } from '@/lib/host/labels';
import type { HostPatch } from '@/lib/host/live';
import type { Engine } from './engine';
import { HELPER_LABEL } from './labels';

/** Something that must be read again. */
export interface Change {
  kind: keyof HostPatch;
  key: string;
}

interface EventReply {
  Type: string;
  Action: string;
  Actor: { ID: string; Attributes?: Record<string, string> | null };
}

// Health checks alone would otherwise keep an idle dashboard busy.
const CONTAINER_ACTIONS = /^(create|start|restart|die|died|stop|pause|unpause|rename|update|destroy|remove)$/;

/** Services are few and their tasks send no events, so any change reads them all. */
export const SERVICES_CHANGED: Change = { kind: 'services', key: '' };

const concernsServices = ({ Type, Action, Actor }: EventReply): boolean =>
  Type === 'service' || (CONTAINER_ACTIONS.test(Action) && Boolean(Actor.Attributes?.[SWARM_TASK_LABEL]));

function changeOf({ Type, Action, Actor }: EventReply): Change | undefined {
  if (Type === 'container') {
    const relevant = CONTAINER_ACTIONS.test(Action) && !Actor.Attributes?.[HELPER_LABEL];
    return relevant ? { kind: 'containers', key: Actor.ID } : undefined;
  }
  if (Type === 'network') {
    const container = Actor.Attributes?.container;
    if (container) return { kind: 'containers', key: container };
    return Actor.ID ? { kind: 'networks', key: Actor.ID } : undefined;
  }
  const relevant = Type === 'volume' && /^(create|destroy|remove)$/.test(Action);
  // Podman leaves a volume's ID empty.
  const key = Actor.ID || Actor.Attributes?.name;
  return relevant && key ? { kind: 'volumes', key } : undefined;
}

export interface ChangeFeed {
  /** Settles when the engine goes away. */
  ended: Promise<void>;
  close: () => void;
}

export async function watchChanges(engine: Engine, onChange: (change: Change) => void): Promise<ChangeFeed> {
  const filters = { type: ['container' as const, 'volume' as const, 'network' as const, 'service' as const] };
  const stream = (await engine.request((docker) => docker.getEvents({ filters }))) as Readable;
  const follow = async (): Promise<void> => {
    for await (const event of readJsonLines<EventReply>(stream)) {
      const change = changeOf(event);
      if (change) onChange(change);
      if (concernsServices(event)) onChange(SERVICES_CHANGED);
    }
  };
  return { ended: follow().catch(() => undefined), close: () => stream.destroy() };
}
