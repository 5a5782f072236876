import { StowageError } from '@/lib/api/errors';
import { explainFailure } from './fs/errors';
import { CallStream, type SendFrame } from './protocol/call-stream';
import { FrameKind, jsonPayload, parsePayload, type Frame } from './protocol/frames';
import type { CallContext } from './protocol/operation';

type Operation = (args: never, context: CallContext) => unknown;

/** Returns the handler for incoming frames. Calls run side by side, each under its own id. */
export function createDispatcher(
  operations: Record<string, Operation>,
  send: (frame: Frame) => void,
): (frame: Frame) => void {
  const calls = new Map<number, { stream: CallStream; cancel: AbortController }>();

  async function run({ id, payload }: Frame): Promise<void> {
    const reply: SendFrame = (kind, bytes = Buffer.alloc(0)) => send({ kind, id, payload: bytes });
    const stream = new CallStream(reply);
    const cancel = new AbortController();
    calls.set(id, { stream, cancel });
    try {
      const { name, args } = parsePayload(payload) as { name: string; args: never };
      const operation = operations[name];
      if (!operation) throw new StowageError(500, 'internal', `The helper has no operation named ${name}.`);
      const advance = (bytes: number): void => reply(FrameKind.progress, jsonPayload(bytes));
      const context = { signal: cancel.signal, input: stream.read(), write: stream.write.bind(stream), advance };
      reply(FrameKind.result, jsonPayload(await operation(args, context)));
    } catch (error) {
      const { status, body } = explainFailure(error);
      reply(FrameKind.error, jsonPayload({ status, body }));
    } finally {
      calls.delete(id);
    }
  }

  return (frame) => {
    const call = calls.get(frame.id);
    if (frame.kind === FrameKind.call) void run(frame);
    else if (frame.kind !== FrameKind.cancel) call?.stream.receive(frame);
    else {
      call?.cancel.abort();
      call?.stream.fail(call.cancel.signal.reason as Error);
    }
  };
}
