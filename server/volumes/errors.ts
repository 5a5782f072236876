import { StowageError } from '@/lib/api/errors';

export const noSuchVolume = (name: string): StowageError =>
  new StowageError(404, 'no_such_volume', `There is no volume named "${name}".`, '`docker volume ls` lists them.');
