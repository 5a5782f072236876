import { createDispatcher } from './dispatcher';
import { operations } from './operations';
import { encodeFrame, FrameDecoder } from './protocol/frames';

const dispatch = createDispatcher(operations, (frame) => process.stdout.write(encodeFrame(frame)));
const decoder = new FrameDecoder();

process.stdin.on('data', (chunk: Buffer) => decoder.push(chunk).forEach(dispatch)).resume();
// The server is gone or done; the engine removes the container once we exit.
process.stdin.on('end', () => process.exit(0));
// As the container's first process, the agent would otherwise ignore `docker stop`.
process.on('SIGTERM', () => process.exit(143));
