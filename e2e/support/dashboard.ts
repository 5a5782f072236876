import { spawnCli, type CliOptions } from './cli';
import type { RunResult } from './process';
import { tempDir } from './scratch';
import { waitFor } from './wait-for';

export interface DashboardOptions extends CliOptions {
  /** Flags such as `--read-only`. A free port is picked unless `--port` is among them. */
  args?: string[];
}

/** `json` is sent as the body, by POST unless `method` says otherwise. */
export type Init = RequestInit & { json?: unknown };

export interface Dashboard {
  /** `http://localhost:PORT` */
  url: string;
  /** The sign-in link. */
  link: string;
  port: number;
  token: string;
  home: string;
  pid: number;
  /** A request with the token. */
  fetch(path: string, init?: Init): Promise<Response>;
  /** The reply to a request with the token; throws unless its status is 2xx. */
  json<Reply>(path: string, init?: Init): Promise<Reply>;
  /** All that it has printed. */
  output(): string;
  /** Ends it as Ctrl+C does. */
  stop(): Promise<RunResult>;
  /** Ends it as a crash does. */
  kill(): Promise<RunResult>;
}

/** Starts the production build and waits until it serves. It goes when the test file ends. */
export async function startDashboard({ args = [], ...options }: DashboardOptions = {}): Promise<Dashboard> {
  const home = options.home ?? tempDir();
  const freePort = args.includes('--port') ? [] : ['--port', '0'];
  const running = spawnCli([...freePort, '--no-open', ...args], { ...options, home });
  const output = () => running.stdout() + running.stderr();
  const ready = await Promise.race([
    waitFor(() => /(http:\/\/\S+:(\d+))\/#token=(\S+)(?=\s)/.exec(running.stdout()) ?? running.child.stdout.closed, {
      what: 'the sign-in link',
    }),
    running.done,
  ]);
  if (!Array.isArray(ready)) throw new Error(`The dashboard ended before it served:\n${output()}`);
  const [link, url = '', port = '', token = ''] = ready;

  const request = (path: string, { json, ...init }: Init = {}) => {
    const headers = new Headers(init.headers);
    if (!headers.has('Authorization')) headers.set('Authorization', `Bearer ${token}`);
    if (json === undefined) return fetch(url + path, { ...init, headers });
    headers.set('Content-Type', 'application/json');
    return fetch(url + path, { method: 'POST', body: JSON.stringify(json), ...init, headers });
  };
  const end = (signal: NodeJS.Signals) => {
    running.child.kill(signal);
    return running.done;
  };

  return {
    url,
    link,
    port: Number(port),
    token,
    home,
    pid: running.child.pid ?? NaN,
    fetch: request,
    async json<Reply>(path: string, init?: Init) {
      const response = await request(path, init);
      if (!response.ok) throw new Error(`${path} answered ${String(response.status)}: ${await response.text()}`);
      return (await response.json()) as Reply;
    },
    output,
    stop: () => end('SIGINT'),
    kill: () => end('SIGKILL'),
  };
}
