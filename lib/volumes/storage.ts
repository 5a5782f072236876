import type { Volume } from '../host/model';

type Storage = Pick<Volume, 'driver' | 'options'>;

/** Its contents exist only while a container has it mounted. */
export const livesInMemory = ({ driver, options }: Storage): boolean =>
  driver === 'local' && ['tmpfs', 'ramfs'].includes(options.type ?? '');

/** NFS, CIFS, a bind or a device: Docker only mounts the data, and removing the volume leaves it where it is. */
export const dataOutlivesVolume = ({ driver, options }: Storage): boolean => driver === 'local' && 'device' in options;

/** A volume made with `o=bind` is this host path under another name. */
export const boundPath = ({ driver, options }: Storage): string | undefined =>
  driver === 'local' && /(^|,)r?bind(,|$)/.test(options.o ?? '') ? options.device : undefined;
