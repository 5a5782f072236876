import type { VolumeDefinition } from '@/lib/archive/record';
import type { Outcome } from '@/lib/jobs/model';
import type { Host } from '../host/host';
import type { Task } from '../jobs/context';
import { whileWriting } from '../jobs/guard';
import { createNewVolume } from './definition';

export const createTask = (host: Host, definition: VolumeDefinition): Task<Outcome & { volume: string }> => ({
  kind: 'create',
  title: `Create ${definition.name}`,
  volumes: [definition.name],
  run: (job) =>
    whileWriting(host, definition.name, 'creating it', job, async () => {
      await createNewVolume(host, definition);
      return { summary: `Created ${definition.name}.`, volume: definition.name };
    }),
});
