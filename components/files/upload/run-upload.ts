import pLimit from 'p-limit';
import type { Api } from '@/lib/api/client';
import { codeOf, messageOf } from '@/lib/api/errors';
import type { FileEntry } from '@/lib/files/model';
import { joinPath } from '@/lib/files/path';
import type { FileSource } from '../source';
import { requireFewEnough, type UploadItem } from './items';
import { sendFile } from './send-file';

// A browser has six connections to a server, and the page needs some of them.
const PARALLEL_FILES = 3;
// Even the longest paths then fit into one request.
const PATHS_PER_CHECK = 200;
/** After one of these, the other files would fail too. */
const FATAL = ['disk_full', 'volume_busy', 'no_such_volume', 'read_only', 'unauthorized', 'dashboard-unreachable'];

export interface Upload {
  folder: string;
  phase: 'preparing' | 'asking' | 'sending' | 'done' | 'stopped';
  /** The files that would be replaced. */
  conflicts: FileEntry[];
  answer: (choice: 'replace' | 'skip') => void;
  cancel: () => void;
  files: number;
  sentFiles: number;
  skippedFiles: number;
  bytes: number;
  sentBytes: number;
  startedAt: number;
  failures: { path: string; message: string }[];
  error?: unknown;
}

export interface UploadRun {
  api: Api;
  source: FileSource;
  signal: AbortSignal;
  /** Changed in place. */
  upload: Upload;
}

async function findTaken({ api, source, signal }: UploadRun, items: UploadItem[]): Promise<FileEntry[]> {
  const paths = items.flatMap(({ path, file }) => (file ? [path] : []));
  const taken: FileEntry[] = [];
  for (let at = 0; at < paths.length; at += PATHS_PER_CHECK) {
    const json = { paths: paths.slice(at, at + PATHS_PER_CHECK) };
    taken.push(...(await api.json<{ entries: FileEntry[] }>(`${source.api}/files/existing`, { json, signal })).entries);
  }
  // A folder in the way is no question to ask: that file fails.
  return taken.filter(({ type }) => type !== 'directory');
}

function ask({ upload, signal }: UploadRun, conflicts: FileEntry[]): Promise<'replace' | 'skip'> {
  return new Promise((answer, reject) => {
    Object.assign(upload, { phase: 'asking', conflicts, answer });
    signal.addEventListener('abort', () => reject(signal.reason as Error));
  });
}

async function send(
  { api, source, signal, upload }: UploadRun,
  { path, file }: UploadItem,
  overwrite: boolean,
): Promise<void> {
  if (upload.error || signal.aborted) return;
  let counted = 0;
  const count = (bytes: number): void => {
    upload.sentBytes += bytes - counted;
    counted = bytes;
  };
  try {
    if (!file) return void (await api.json(`${source.api}/files/folder`, { json: { path, parents: true }, signal }));
    await sendFile(api, api.url(`${source.api}/content`, { path, overwrite, hardLinks: 'this' }), file, signal, count);
    upload.sentFiles++;
    count(file.size);
  } catch (error) {
    count(0);
    if (FATAL.includes(codeOf(error) ?? '')) upload.error = error;
    else if (!signal.aborted) upload.failures.push({ path, message: messageOf(error) });
  }
}

/** Only files that the user was asked about are replaced; one that appears meanwhile is a failure. */
export async function runUpload(run: UploadRun, found: Promise<UploadItem[]>): Promise<void> {
  const { upload, signal } = run;
  try {
    const items = (await found).map((item) => ({ ...item, path: joinPath(upload.folder, item.path) }));
    requireFewEnough(items);
    const conflicts = await findTaken(run, items);
    const taken = new Set(conflicts.map(({ path }) => path));
    const skips = conflicts.length > 0 && (await ask(run, conflicts)) === 'skip';
    const files = items.filter(({ path, file }) => file && !(skips && taken.has(path)));
    const bytes = files.reduce((sum, { file }) => sum + (file?.size ?? 0), 0);
    Object.assign(upload, {
      phase: 'sending',
      files: files.length,
      skippedFiles: skips ? taken.size : 0,
      bytes,
      startedAt: Date.now(),
    });
    for (const batch of [items.filter(({ file }) => !file), files])
      await pLimit(PARALLEL_FILES).map(batch, (item) => send(run, item, taken.has(item.path)));
  } catch (error) {
    if (!signal.aborted) upload.error = error;
  }
  upload.phase = upload.error || signal.aborted ? 'stopped' : 'done';
}
