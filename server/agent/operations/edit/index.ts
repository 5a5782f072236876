export { changePermissions } from './change-permissions';
export { deleteEntries } from './delete-entries';
export { discardDraft } from './draft';
export { findExisting } from './find-existing';
export { makeFolder } from './make-folder';
export { moveEntry } from './move-entry';
export { writeFile } from './write-file';
