import { connect } from 'node:net';
import { codeOf } from '@/lib/api/errors';
import type { CallContext } from '../../protocol/operation';

export interface Attempt {
  address: string;
  outcome: 'connected' | 'refused' | 'dropped' | 'no_route';
}

/** Opens a TCP connection and closes it again, sending nothing. */
export function connectTo(
  { address, port, timeoutMs }: { address: string; port: number; timeoutMs: number },
  { signal }: CallContext,
): Promise<Attempt> {
  return new Promise((resolve) => {
    const socket = connect({ host: address, port, timeout: timeoutMs, signal });
    const end = (outcome: Attempt['outcome']): void => {
      socket.destroy();
      resolve({ address, outcome });
    };
    socket.on('connect', () => end('connected'));
    socket.on('timeout', () => end('dropped'));
    socket.on('error', (error) => end(codeOf(error) === 'ECONNREFUSED' ? 'refused' : 'no_route'));
  });
}
