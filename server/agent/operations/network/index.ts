export { connectTo } from './connect';
export { listSockets } from './sockets';
export { lookUp } from './look-up';
