import type { Host } from '../host/host';
import { holdVolume } from '../jobs/guard';
import { processWideFor } from '../runtime/process-wide';
import { openFiles, type FileAccess } from './access';

// Long enough for the next request of an upload, and well short of how long other work waits for the lock.
const LINGER_MS = 300;

/** The volume's lock and a writing helper, shared by edits that overlap or follow one another closely. */
interface Session {
  access: Promise<FileAccess>;
  users: number;
  idleTimer?: NodeJS.Timeout;
  /** Settles once the helper is gone and the lock is free. */
  ended?: Promise<void>;
}

const sessionsOf = processWideFor('edit-sessions', () => new Map<string, Session>());

// The lock outlasts the helper, so whoever gets it next finds the volume unused.
async function begin(host: Host, volume: string): Promise<FileAccess> {
  const unlock = await holdVolume(host, volume, 'editing files');
  try {
    const access = await openFiles(host, { volume }, 'write');
    return { ...access, release: () => access.release().finally(unlock) };
  } catch (error) {
    unlock();
    throw error;
  }
}

export async function withEditSession<Result>(
  host: Host,
  volume: string,
  edit: (access: Omit<FileAccess, 'release'>) => Promise<Result>,
): Promise<Result> {
  const sessions = sessionsOf(host);
  while (sessions.get(volume)?.ended) await sessions.get(volume)?.ended;
  const session = sessions.get(volume) ?? { access: begin(host, volume), users: 0 };
  sessions.set(volume, session);
  const end = (): void => {
    session.ended ??= session.access
      .then(({ release }) => release())
      .catch(() => undefined)
      .finally(() => sessions.delete(volume));
  };

  clearTimeout(session.idleTimer);
  session.users++;
  let access: FileAccess | undefined;
  try {
    access = await session.access;
    return await edit(access);
  } finally {
    host.sizes.forget([volume]);
    session.users--;
    if (!access?.agent.alive) end();
    else if (session.users === 0) session.idleTimer = setTimeout(end, LINGER_MS);
  }
}
