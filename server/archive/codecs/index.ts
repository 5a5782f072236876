import type { Compression } from '@/lib/archive/formats';
import { isHeader } from '../../tar/header';
import { badArchive } from '../../tar/member';
import { gunzip } from './gzip';

type Codec = (bytes: AsyncIterable<Uint8Array>) => AsyncIterable<Uint8Array>;

/** Most runs need none of the WebAssembly. */
const onDemand = (load: () => Promise<Codec>): Codec =>
  async function* (bytes) {
    yield* (await load())(bytes);
  };

export const zstd = onDemand(async () => (await import('./zstd')).zstd);

export const DECODERS: Record<Compression, Codec> = {
  none: (bytes) => bytes,
  gzip: gunzip,
  zstd: onDemand(async () => (await import('./zstd')).unzstd),
  bzip2: onDemand(async () => (await import('./bzip2')).unbzip2),
  xz: onDemand(async () => (await import('./xz')).unxz),
};

/** Over the first bytes, in hexadecimal. */
const COMPRESSIONS: [RegExp, Compression][] = [
  [/^1f8b/, 'gzip'],
  [/^(28b52ffd|5.2a4d18)/, 'zstd'],
  [/^425a683[1-9]/, 'bzip2'],
  [/^fd377a585a00/, 'xz'],
];

const OTHER_FORMATS: [RegExp, string][] = [
  [/^504b0(304|506|708)/, 'a zip file'],
  [/^377abcaf271c/, 'a 7-Zip file'],
  [/^526172211a07/, 'a RAR file'],
  [/^04224d18/, 'compressed with lz4'],
];

const CIPHERS: [RegExp, string][] = [
  [/^(age-encryption\.org|-----BEGIN AGE)/, 'age'],
  [/^Salted__/, 'OpenSSL'],
  // Armoured, or an OpenPGP packet that holds a session key.
  // eslint-disable-next-line no-control-regex
  [/^(-----BEGIN PGP|[\x84\x8c\xc1\xc3].[\x03-\x06]|[\x85\xc1]..[\x03\x06])/s, 'GPG'],
];

/** From an archive's first block, never from its name. */
export function detectCompression(head: Buffer): Compression {
  if (isHeader(head)) return 'none';
  const hex = head.toString('hex', 0, 8);
  const other = OTHER_FORMATS.find(([magic]) => magic.test(hex))?.[1];
  if (other)
    throw badArchive('not_a_tar', `This is ${other}, not a tar archive.`, 'Unpack it, and pack the files with tar.');
  const cipher = CIPHERS.find(([magic]) => magic.test(head.toString('latin1', 0, 32)))?.[1];
  if (cipher)
    throw badArchive(
      'archive_encrypted',
      `The archive is encrypted with ${cipher}.`,
      'Decrypt it first; `stowage restore -` reads from a pipe.',
    );
  return COMPRESSIONS.find(([magic]) => magic.test(hex))?.[1] ?? 'none';
}
