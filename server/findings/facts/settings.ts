import type { Facts } from '@/lib/findings/facts';
import { toSettings } from '../../engine/convert/settings';
import { inspectContainer } from '../../engine/read';
import { containerItem, type Look } from '../look';

export const gatherSettings = (look: Look): Promise<Facts['settings']> =>
  look.ask({
    what: 'the environment',
    // None of it can change while a container keeps its id.
    items: look.snapshot.containers.map((container) => ({
      ...containerItem(container, 0),
      stamp: '',
      freshMs: Infinity,
    })),
    parallel: 4,
    async load([{ key }]) {
      const reply = await inspectContainer(await look.host.engine(), key);
      return [reply ? toSettings(reply) : new Error('The container has just been removed.')];
    },
  });
