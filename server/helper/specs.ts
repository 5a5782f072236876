import type { HelperSpec } from '../engine/helper-containers';

export const READ_CAPABILITIES = ['DAC_OVERRIDE'];
const WRITE_CAPABILITIES = ['DAC_OVERRIDE', 'CHOWN', 'FOWNER', 'FSETID', 'SETFCAP', 'MKNOD'];

/** Where `volumeHelper` mounts its volume. */
export const VOLUME_ROOT = '/data';

/** `browse` shares a helper; `transfer` and `write` get their own, which keeps the volume from being removed meanwhile. */
export type AccessMode = 'browse' | 'transfer' | 'write';

export function volumeHelper(volume: string, mode: AccessMode): HelperSpec {
  const writable = mode === 'write';
  return {
    purpose: mode,
    mounts: [{ type: 'volume', source: volume, target: VOLUME_ROOT, writable }],
    capabilities: writable ? WRITE_CAPABILITIES : READ_CAPABILITIES,
  };
}
