export { describeFileSystem } from './file-system';
export { statMounted } from './stat-mounted';
