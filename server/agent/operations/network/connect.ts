import { connect } from 'node:net';
import { codeOf } from '@/lib/api/errors';
import type { Attempt } from '@/lib/reach/model';
import type { CallContext } from '../../protocol/operation';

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
    // On a busy machine the timer can run before an answer that has long arrived is read.
    socket.on('timeout', () => setImmediate(end, 'dropped'));
    socket.on('error', (error) => end(codeOf(error) === 'ECONNREFUSED' ? 'refused' : 'no_route'));
  });
}
