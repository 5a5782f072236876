export { packTar } from './pack-tar';
