import { StowageError, toStowageError, type ErrorBody } from '@/lib/api/errors';
import type { Operations } from '../agent/operations';
import { CallStream, type SendFrame } from '../agent/protocol/call-stream';
import { FrameKind, jsonPayload, MAX_CALL_ID, parsePayload, type Frame } from '../agent/protocol/frames';

export type OperationName = keyof Operations;
export type ArgsOf<Name extends OperationName> = Parameters<Operations[Name]>[0];
export type ResultOf<Name extends OperationName> = Awaited<ReturnType<Operations[Name]>>;

export interface CallOptions {
  signal?: AbortSignal;
  /** Bytes for the operation. If they throw, the call is cancelled and throws the same. */
  input?: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
  onAdvance?: (bytes: number) => void;
}

interface Call extends Pick<CallOptions, 'onAdvance'> {
  stream: CallStream;
  outcome?: Frame;
}

async function feed(stream: CallStream, input: NonNullable<CallOptions['input']>, send: SendFrame): Promise<void> {
  for await (const chunk of input) await stream.write(chunk);
  send(FrameKind.end);
}

function resultOf({ kind, payload }: Frame): unknown {
  if (kind === FrameKind.result) return parsePayload(payload);
  const { status, body } = parsePayload(payload) as { status: number; body: ErrorBody };
  throw StowageError.fromBody(status, body);
}

/** The server's end of the conversation with one agent. */
export class AgentClient {
  private readonly calls = new Map<number, Call>();
  private lastId = 0;
  private failure?: StowageError;

  constructor(private readonly send: (frame: Frame) => void) {}

  get alive(): boolean {
    return this.failure === undefined;
  }

  get busy(): boolean {
    return this.calls.size > 0;
  }

  receive(frame: Frame): void {
    const call = this.calls.get(frame.id);
    if (!call) return;
    if (frame.kind === FrameKind.progress) return call.onAdvance?.(Number(parsePayload(frame.payload)));
    const last = frame.kind === FrameKind.result || frame.kind === FrameKind.error;
    if (last) call.outcome = frame;
    call.stream.receive(last ? { ...frame, kind: FrameKind.end } : frame);
  }

  /** Fails every call that has no answer yet, and every later one. */
  fail(error: StowageError): void {
    this.failure ??= error;
    for (const { stream, outcome } of this.calls.values()) if (!outcome) stream.fail(this.failure);
  }

  /** Yields the operation's bytes and returns its result. Leaving early cancels it. */
  async *stream<Name extends OperationName>(
    name: Name,
    args: ArgsOf<Name>,
    { signal, input, onAdvance }: CallOptions = {},
  ): AsyncGenerator<Buffer, ResultOf<Name>> {
    signal?.throwIfAborted();
    if (this.failure) throw this.failure;
    const id = (this.lastId = (this.lastId % MAX_CALL_ID) + 1);
    const send: SendFrame = (kind, payload = Buffer.alloc(0)) => this.send({ kind, id, payload });
    const call: Call = { stream: new CallStream(send), onAdvance };
    const abandon = (error: unknown): void => {
      if (!call.outcome) send(FrameKind.cancel);
      call.stream.fail(error instanceof Error ? error : toStowageError(error));
    };
    const onAbort = (): void => abandon(new StowageError(499, 'cancelled', 'Cancelled.'));
    this.calls.set(id, call);
    signal?.addEventListener('abort', onAbort);
    try {
      send(FrameKind.call, jsonPayload({ name, args }));
      if (input) feed(call.stream, input, send).catch(abandon);
      yield* call.stream.read();
      if (!call.outcome) throw new StowageError(502, 'helper_failed', 'The helper ended a reply without a result.');
      return resultOf(call.outcome) as ResultOf<Name>;
    } finally {
      signal?.removeEventListener('abort', onAbort);
      this.calls.delete(id);
      if (input || !call.outcome) onAbort();
    }
  }

  /** For an operation whose result is all that matters. */
  async call<Name extends OperationName>(
    name: Name,
    args: ArgsOf<Name>,
    options?: CallOptions,
  ): Promise<ResultOf<Name>> {
    const reply = this.stream(name, args, options);
    for (;;) {
      const step = await reply.next();
      if (step.done) return step.value;
    }
  }
}
