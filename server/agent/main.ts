import { parentPort } from 'node:worker_threads';
import { createDispatcher } from './dispatcher';
import { operations } from './operations';
import { encodeFrame, FrameDecoder } from './protocol/frames';
import { serveJobs } from './thread-jobs';

function serveCalls(): void {
  const dispatch = createDispatcher(operations, (frame) => process.stdout.write(encodeFrame(frame)));
  const decoder = new FrameDecoder();

  process.stdin.on('data', (chunk: Buffer) => decoder.push(chunk).forEach(dispatch)).resume();
  // The server is gone or done; the engine removes the container once we exit.
  process.stdin.on('end', () => process.exit(0));
  // As the container's first process, the agent would otherwise ignore `docker stop`.
  process.on('SIGTERM', () => process.exit(143));
}

// The agent is one file, so its threads run that same file.
if (parentPort) serveJobs(parentPort);
else serveCalls();
