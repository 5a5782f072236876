export { describeEntry } from './describe-entry';
export { findLine } from './find-line';
export { followFile } from './follow-file';
export { listFolder } from './list-folder';
export { measure } from './measure';
export { readFile, statFile } from './read-file';
