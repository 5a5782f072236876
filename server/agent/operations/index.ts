import { describeEntry } from './describe-entry';
import { listFolder } from './list-folder';
import { measure } from './measure';
import { packTar } from './pack-tar';
import { readFile, statFile } from './read-file';

/** Everything that the server can ask of a helper. The server's calls take their types from here. */
export const operations = {
  ping: (): boolean => true,
  describeEntry,
  listFolder,
  measure,
  packTar,
  readFile,
  statFile,
};

export type Operations = typeof operations;
