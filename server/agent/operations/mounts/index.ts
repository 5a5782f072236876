export { describeFileSystem } from './file-system';
export { statMounted } from './stat-mounted';
export { tallyFiles, tallyLayer } from './tally-files';
