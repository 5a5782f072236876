import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import { chmodSync, linkSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { codeOf, StowageError } from '@/lib/api/errors';
import { homeFolder, settings } from '../runtime/settings';

export const randomToken = (): string => randomBytes(24).toString('base64url');

function storedToken(path: string): string {
  // Linking fails if the name is taken, so two first starts agree on one token.
  const draft = `${path}.${process.pid}`;
  writeFileSync(draft, `${randomToken()}\n`, { mode: 0o600 });
  try {
    linkSync(draft, path);
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw error;
  } finally {
    rmSync(draft);
  }
  chmodSync(path, 0o600);
  return readFileSync(path, 'utf8').trim();
}

export function loadToken(): string {
  const path = process.env.STOWAGE_TOKEN ? undefined : join(homeFolder(), 'token');
  const token = path ? storedToken(path) : (process.env.STOWAGE_TOKEN ?? '');
  if (/^[!-~]+$/.test(token)) return token;
  const message = `The token in ${path ?? 'STOWAGE_TOKEN'} is empty, or holds a space or a character outside ASCII.`;
  throw new StowageError(400, 'bad_token', message, 'Remove it, and Stowage makes a new one.');
}

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

export function carriesToken(request: Request): boolean {
  const [, offered] = /^Bearer (.+)$/i.exec(request.headers.get('authorization') ?? '') ?? [];
  if (offered === undefined || settings.token === undefined) return false;
  return timingSafeEqual(digest(offered), digest(settings.token));
}
