export { describeRoot, listFingerprints } from './fingerprints';
export { packTar } from './pack-tar';
export { stageArchive } from './stage';
export { discardStaging, settleStaging, swapStaging } from './swap';
