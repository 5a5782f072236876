import * as archive from './archive';
import * as browse from './browse';
import * as edit from './edit';
import * as findings from './findings';
import * as mounts from './mounts';
import * as network from './network';
import * as search from './search';
import * as space from './space';

/** Everything that the server can ask of a helper. The server's calls take their types from here. */
export const operations = {
  ping: (): boolean => true,
  ...archive,
  ...browse,
  ...edit,
  ...findings,
  ...mounts,
  ...network,
  ...search,
  ...space,
};

export type Operations = typeof operations;
