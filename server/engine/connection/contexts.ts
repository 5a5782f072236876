import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import * as z from 'zod';
import { codeOf, messageOf, StowageError } from '@/lib/api/errors';
import { DEFAULT_CONTEXT, type DockerContext } from '@/lib/contexts/model';
import { byName } from '@/lib/host/live';
import { maskText } from '@/lib/host/secrets';

export { DEFAULT_CONTEXT };

export interface EngineAddress {
  context: string;
  /** As in DOCKER_HOST. */
  url: string;
  /** Where the address came from, for messages. */
  origin: string;
  /** The folder holds whichever of ca.pem, cert.pem and key.pem are in use. */
  tls?: { folder: string; verify: boolean };
}

export type Environment = Record<string, string | undefined>;

const CliConfig = z.object({ currentContext: z.string().optional() });
const ContextMeta = z.object({
  Name: z.string(),
  Metadata: z.object({ Description: z.string().optional() }).nullish(),
  Endpoints: z.object({ docker: z.object({ Host: z.string(), SkipTLSVerify: z.boolean().optional() }) }),
});

export const configFolder = (env: Environment): string => env.DOCKER_CONFIG || join(env.HOME ?? homedir(), '.docker');

function readConfigFile<Shape extends z.ZodType>(path: string, shape: Shape): z.output<Shape> | undefined {
  try {
    const text = readFileSync(path, 'utf8').replace(/^\ufeff/, '');
    return text.trim() === '' ? undefined : shape.parse(JSON.parse(text));
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    const cause = error instanceof z.ZodError ? 'it is not in the form that Docker writes' : messageOf(error);
    throw new StowageError(503, 'bad_docker_config', `Cannot read ${path}: ${cause}.`);
  }
}

/** In the Docker CLI's order: DOCKER_HOST, DOCKER_CONTEXT, then the choice of `docker context use`. */
export function currentContext(env: Environment): string {
  if (env.DOCKER_HOST) return DEFAULT_CONTEXT;
  if (env.DOCKER_CONTEXT) return env.DOCKER_CONTEXT;
  return readConfigFile(join(configFolder(env), 'config.json'), CliConfig)?.currentContext || DEFAULT_CONTEXT;
}

const contextsFolder = (env: Environment, ...names: string[]): string => join(configFolder(env), 'contexts', ...names);

const idOf = (name: string): string => createHash('sha256').update(name).digest('hex');

function readContext(id: string, env: Environment): EngineAddress | undefined {
  const meta = readConfigFile(contextsFolder(env, 'meta', id, 'meta.json'), ContextMeta);
  if (!meta) return undefined;
  const { Host, SkipTLSVerify = false } = meta.Endpoints.docker;
  const folder = contextsFolder(env, 'tls', id, 'docker');
  const tls = existsSync(folder) || SkipTLSVerify ? { folder, verify: !SkipTLSVerify } : undefined;
  return { context: meta.Name, url: Host, origin: `context ${meta.Name}`, tls };
}

export function contextAddress(name: string, env: Environment): EngineAddress {
  const address = readContext(idOf(name), env);
  if (address) return address;
  const hint = '`docker context ls` lists them.';
  throw new StowageError(404, 'no_such_context', `There is no Docker context named "${name}".`, hint);
}

/** A damaged context must not hide the others. It is listed if its name can be read, and says more when it is used. */
function describeContext(id: string, env: Environment): DockerContext[] {
  try {
    const meta = readConfigFile(contextsFolder(env, 'meta', id, 'meta.json'), ContextMeta.partial({ Endpoints: true }));
    if (!meta || idOf(meta.Name) !== id) return [];
    const address = meta.Endpoints ? maskText(meta.Endpoints.docker.Host) : null;
    return [{ name: meta.Name, description: meta.Metadata?.Description ?? '', address }];
  } catch {
    return [];
  }
}

/** As `docker context ls`, with `default` first. It contacts no engine. */
export function listContexts(env: Environment): DockerContext[] {
  const folder = contextsFolder(env, 'meta');
  const stored = (existsSync(folder) ? readdirSync(folder) : []).flatMap((id) => describeContext(id, env));
  const builtIn = env.DOCKER_HOST
    ? { description: 'From DOCKER_HOST', address: maskText(env.DOCKER_HOST) }
    : { description: 'The usual sockets of this machine', address: null };
  return [{ name: DEFAULT_CONTEXT, ...builtIn }, ...stored.filter(({ name }) => name !== DEFAULT_CONTEXT).sort(byName)];
}
