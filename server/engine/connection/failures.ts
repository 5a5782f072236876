import { codeOf, messageOf, StowageError } from '@/lib/api/errors';
import { maskText } from '@/lib/host/secrets';
import type { EngineAddress } from './contexts';

export interface Failure {
  address: EngineAddress;
  cause: string;
  hint?: string;
  refusedSignIn?: boolean;
}

const CAUSES: Record<string, string> = {
  ENOENT: 'no such socket',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  ECONNREFUSED: 'nothing is listening',
  ECONNRESET: 'the connection was closed',
  ENOTFOUND: 'no such host',
  EHOSTUNREACH: 'there is no route to that host',
  ENETUNREACH: 'there is no route to that host',
};

type Explanation = Partial<Omit<Failure, 'address'>> & { sign: RegExp };

const SSH_FAILURES: Explanation[] = [
  {
    sign: /HOST IDENTIFICATION HAS CHANGED/,
    cause: 'its host key is not the one that ssh knows',
    hint: 'Connect with `ssh` in a terminal and read its warning. Replace the known key only if you know why it changed.',
    refusedSignIn: true,
  },
  {
    sign: /Host key verification failed/,
    cause: 'ssh does not know its host key',
    hint: 'Connect once with `ssh` in a terminal, and check the fingerprint before you accept it.',
    refusedSignIn: true,
  },
  {
    sign: /Permission denied \(|Too many authentication failures/,
    cause: 'it accepted none of your ssh keys',
    hint: 'Stowage cannot ask for a password or passphrase. Load a key that the host accepts with `ssh-add`.',
    refusedSignIn: true,
  },
  {
    sign: /docker: (command )?not found|command not found: docker/,
    cause: 'the docker command is not on the PATH there',
    hint: 'Install the Docker CLI on that host: ssh contexts run `docker system dial-stdio` there.',
  },
  {
    sign: /dial unix .*permission denied/,
    cause: 'your user there may not use the Docker socket',
    hint: 'On that host, join the group that owns the socket: `sudo usermod -aG docker $USER`.',
  },
];

const TCP_FAILURES: Explanation[] = [
  {
    sign: /HTTP request to an HTTPS server/,
    cause: 'it expects TLS',
    hint: 'Give the context its ca, cert and key, or set DOCKER_TLS_VERIFY and DOCKER_CERT_PATH.',
  },
  { sign: /WRONG_VERSION_NUMBER|wrong version number/, cause: 'it does not speak TLS on that port' },
  {
    sign: /ALTNAME_INVALID/,
    cause: 'its certificate is for another name',
    hint: 'Use a name or address that the certificate lists, or issue one that lists this one.',
  },
  { sign: /CERT_HAS_EXPIRED/, cause: 'its certificate has expired', hint: "Renew the engine's certificate." },
  {
    sign: /UNABLE_TO_VERIFY|SELF_SIGNED|UNABLE_TO_GET_ISSUER|CERT_SIGNATURE_FAILURE/,
    cause: 'its certificate is not signed by your ca.pem',
    hint: "Use the ca.pem of the authority that signed the engine's certificate.",
  },
  {
    sign: /alert (bad certificate|certificate \w+|unknown ca)/,
    cause: 'it did not accept your client certificate',
    hint: 'Use a cert.pem and key.pem that are in date and signed by the authority that the engine trusts.',
  },
  {
    sign: /ERR_OSSL/,
    cause: 'your cert.pem and key.pem cannot be used',
    hint: 'They must be a matching pair in PEM format, and the key must have no passphrase.',
  },
];

export function explainFailure(address: EngineAddress, error: unknown): Failure {
  const [code, message] = [codeOf(error) ?? '', messageOf(error)];
  const explanations = address.url.startsWith('ssh:') ? SSH_FAILURES : TCP_FAILURES;
  const known = explanations.find(({ sign }) => sign.test(`${code} ${message}`));
  const words = maskText(message.trim().replace(/\s+/g, ' ').replace(/\.$/, ''));
  return { ...known, address, cause: known?.cause ?? CAUSES[code] ?? words };
}

export function noEngine(failures: Failure[]): StowageError {
  const details = failures.map(({ address, cause }) => `${maskText(address.url)} (${address.origin}): ${cause}`);
  const denied = failures.find(({ address, cause }) => cause === CAUSES.EACCES && !address.tls);
  if (denied) {
    const message = `You have no permission to use ${maskText(denied.address.url)}.`;
    const hint = 'Join the group that owns the socket (`sudo usermod -aG docker $USER`), then log in again.';
    return new StowageError(503, 'engine_denied', message, hint, details);
  }
  const [chosen] = failures;
  if (chosen && failures.length === 1) {
    const message = `Cannot reach the Docker engine at ${maskText(chosen.address.url)}: ${chosen.cause}.`;
    const hint = `Start that engine, or correct its address (${chosen.address.origin}). Stowage never falls back to another.`;
    return new StowageError(503, 'no_engine', message, chosen.hint ?? hint, details);
  }
  const hint = 'Start Docker, or point DOCKER_HOST or a Docker context at an engine.';
  return new StowageError(503, 'no_engine', 'No Docker engine was found.', hint, details);
}
