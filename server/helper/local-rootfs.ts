import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { closeSync, createReadStream, existsSync, fstatSync, openSync, readSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { delimiter, dirname, join } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import { pack } from 'tar-stream';

const run = promisify(execFile);

const DOCKER_ARCHITECTURES: Record<string, string> = { x64: 'amd64', ia32: '386', ppc64: 'ppc64le' };
// An executable's build id lies in its first pages, so these bytes and its size stand for the whole.
const FINGERPRINT_BYTES = 1024 * 1024;

/** This machine's Node and GNU tar with their libraries: a helper image that needs no registry. */
export interface LocalRootfs {
  /** Paths in the image, and the files that go there. */
  files: Map<string, string>;
  fingerprint: string;
  environment: string;
}

function findTar(): string | undefined {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/bin', '/bin'];
  return folders.map((folder) => join(/* turbopackIgnore: true */ folder, 'tar')).find((path) => existsSync(path));
}

/** The libraries of Node and tar; undefined unless it is GNU tar. */
async function sharedLibraries(tar: string): Promise<string[] | undefined> {
  const [version, needs] = await Promise.all([run(tar, ['--version']), run('ldd', [process.execPath, tar])]);
  if (!version.stdout.includes('GNU tar')) return undefined;
  const paths = [...needs.stdout.matchAll(/^\s*(?:\S+ => )?(\/.+) \(0x/gm)].flatMap(([, path]) => path ?? []);
  return [...new Set(paths)].sort();
}

/** Distributions build Node to load parts of itself from disk. */
function externalBuiltins(): string[] {
  const paths = JSON.stringify(process.config).matchAll(/NODE_SHARED_BUILTIN_\w+_PATH=(\/[^"]+)/g);
  return [...paths].flatMap(([, path]) => (path && existsSync(path) ? [path] : []));
}

function fingerprintOf(files: Map<string, string>): string {
  const hash = createHash('sha256');
  const head = Buffer.allocUnsafe(FINGERPRINT_BYTES);
  for (const [name, source] of files) {
    const fd = openSync(source, 'r');
    try {
      hash.update(`${name}\0${fstatSync(fd).size}\0`).update(head.subarray(0, readSync(fd, head)));
    } finally {
      closeSync(fd);
    }
  }
  return hash.digest('hex').slice(0, 16);
}

/** Undefined where this machine's programs cannot run on the engine. */
export async function findLocalRootfs(engineArchitecture: string): Promise<LocalRootfs | undefined> {
  if (process.platform !== 'linux' || (DOCKER_ARCHITECTURES[process.arch] ?? process.arch) !== engineArchitecture)
    return;
  const tar = findTar();
  const libraries = tar === undefined ? undefined : await sharedLibraries(tar).catch(() => undefined);
  if (!tar || !libraries || libraries.some((path) => path.includes('musl'))) return;
  const files = new Map<string, string>([
    ['/usr/bin/node', process.execPath],
    ['/usr/bin/tar', tar],
    ...[...libraries, ...externalBuiltins()].map((path): [string, string] => [path, path]),
  ]);
  // The image has no ld.so.cache to say where the libraries are.
  const libraryPath = [...new Set(libraries.map((path) => dirname(path)))].join(':');
  const environment = `PATH=/usr/bin LD_LIBRARY_PATH=${JSON.stringify(libraryPath)}`;
  return { files, fingerprint: fingerprintOf(files), environment };
}

export function packRootfs({ files }: LocalRootfs): Readable {
  const archive = pack();
  const addFiles = async (): Promise<void> => {
    for (const [path, source] of files) {
      const header = { name: path.slice(1), size: (await stat(source)).size, mode: 0o755, mtime: new Date(0) };
      await pipeline(createReadStream(source), archive.entry(header));
    }
    archive.finalize();
  };
  addFiles().catch((error: unknown) => archive.destroy(error as Error));
  return Readable.from(archive);
}
