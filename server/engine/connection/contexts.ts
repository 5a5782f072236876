import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { z } from 'zod';
import { codeOf, messageOf, StowageError } from '@/lib/api/errors';

export const DEFAULT_CONTEXT = 'default';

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

function readContext(id: string, env: Environment): EngineAddress | undefined {
  const contexts = join(configFolder(env), 'contexts');
  const meta = readConfigFile(join(contexts, 'meta', id, 'meta.json'), ContextMeta);
  if (!meta) return undefined;
  const { Host, SkipTLSVerify = false } = meta.Endpoints.docker;
  const folder = join(contexts, 'tls', id, 'docker');
  const tls = existsSync(folder) || SkipTLSVerify ? { folder, verify: !SkipTLSVerify } : undefined;
  return { context: meta.Name, url: Host, origin: `context ${meta.Name}`, tls };
}

export function contextAddress(name: string, env: Environment): EngineAddress {
  const address = readContext(createHash('sha256').update(name).digest('hex'), env);
  if (address) return address;
  const hint = '`docker context ls` lists them.';
  throw new StowageError(404, 'no_such_context', `There is no Docker context named "${name}".`, hint);
}
