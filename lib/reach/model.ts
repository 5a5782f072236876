import type { Container } from '../host/model';

/** Null where it cannot be known. */
export type Known = boolean | null;

export interface Fix {
  summary: string;
  command?: string;
  compose?: string;
  /** Present where one `docker network connect` is the whole fix. */
  connect?: { network: string; container: string; aliases: string[] };
}

export interface Step {
  step: 'name' | 'route' | 'port';
  outcome: 'passed' | 'failed' | 'doubtful' | 'unknown' | 'skipped';
  text: string;
}

/** What one step found. `why` is a clause that can follow "A cannot reach B: ". */
export interface Cause {
  code: string;
  why: string;
  fix?: Fix;
}

export interface Route extends Cause {
  carries: Known;
  targets: Container[];
}

export interface Answer {
  from: string;
  to: string;
  port: number | null;
  resolves: Known;
  addresses: string[];
  /** Predicted: the network carries traffic to a running target. Probed: the port accepted a connection. */
  reachable: Known;
  /** `doubtful`: traffic arrives, but probably not where it was meant to. */
  verdict: 'yes' | 'no' | 'doubtful' | 'unknown';
  /** The containers on this host behind the addresses, or those that the name was probably meant for. */
  targets: string[];
  /** `why` is the part of the message that gives the cause. */
  reason: { code: string; message: string; why: string; fix?: string };
  steps: Step[];
  fix?: Fix;
}

export interface Listener {
  protocol: 'tcp' | 'udp';
  /** `0.0.0.0` or `::` for every address. */
  address: string;
  port: number;
}

export interface Lookup {
  /** `failed`: the servers refused the question, or could not be reached. */
  outcome: 'address' | 'hosts_file' | 'dns' | 'no_such_name' | 'failed' | 'timeout';
  /** IPv4 first. */
  addresses: string[];
  servers: string[];
}

export interface Attempt {
  address: string;
  outcome: 'connected' | 'refused' | 'dropped' | 'no_route';
}

export interface ProbeAnswer extends Answer {
  attempts: Attempt[];
  /** What the target listens on. Read only if it refused, or if no port was given. */
  listeners: Listener[] | null;
  /** Says how the probe differs from the prediction, if it does. */
  contradiction: string | null;
  prediction: Answer;
}
