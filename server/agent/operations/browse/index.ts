export { describeEntry } from './describe-entry';
export { listFolder } from './list-folder';
export { measure } from './measure';
export { readFile, statFile } from './read-file';
