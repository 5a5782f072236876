import type { Agent } from 'node:http';
import type Docker from 'dockerode';
import { Duplex } from 'node:stream';
import type { EngineInfo } from '@/lib/host/model';
import type { EngineAddress } from './connection/contexts';
import { engineError, withDeadline } from './errors';
import { discardLateReply, hangUpIfStuck } from './hangs';
import './no-redirects';

// The variable is dockerode's own, in milliseconds.
export const REQUEST_MS = Number(process.env.DOCKER_CLIENT_TIMEOUT) || 30_000;
export const QUIET_MS = REQUEST_MS / 6;

/** A connection to one engine at a negotiated API version. Only this folder calls `request`. */
export class Engine {
  constructor(
    private readonly docker: Docker,
    private readonly transport: Agent,
    readonly address: EngineAddress,
    readonly info: EngineInfo,
  ) {}

  /** dockerode puts names into URLs as they are: pass them through `encodeURIComponent`. */
  async request<Reply>(send: (docker: Docker) => Promise<Reply>, deadlineMs = REQUEST_MS): Promise<Reply> {
    let sent: Promise<Reply> | undefined;
    try {
      const reply = await withDeadline((sent = send(this.docker)), deadlineMs);
      if (reply instanceof Duplex) void hangUpIfStuck(reply, QUIET_MS, () => this.ping());
      return reply;
    } catch (error) {
      sent?.then(discardLateReply).catch(() => undefined);
      throw engineError(error);
    }
  }

  async ping(): Promise<void> {
    await this.request((docker) => docker.ping());
  }

  /** Drops idle connections; whatever is under way may finish. */
  release(): void {
    for (const sockets of Object.values(this.transport.freeSockets)) sockets?.forEach((socket) => socket.destroy());
  }
}
