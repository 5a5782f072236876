import { RECORD_VERSION, VolumeRecord, type VolumeDefinition } from '@/lib/archive/record';
import { maskRecord } from '@/lib/host/secrets';
import { badArchive, damaged } from '../tar/member';
import { paxHeader } from '../tar/write-tar';

// BusyBox tar warns of an extended header over 4095 bytes, so a long record is spread over several.
const PIECES = /.{1,4000}/g;
const OPENING = /^\{"stowage":(\d+)/;

/** Pax global comments, which every tar passes over. Archives get handed around, so mount passwords stay out. */
export function encodeRecord({ name, driver, labels, options }: VolumeDefinition): Buffer {
  const exportedAt = new Date().toISOString();
  const record: VolumeRecord = {
    stowage: RECORD_VERSION,
    name,
    driver,
    labels,
    options: maskRecord(options),
    exportedAt,
  };
  const ascii = JSON.stringify(record).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return Buffer.concat((ascii.match(PIECES) ?? []).map((piece) => paxHeader('g', [['comment', piece]])));
}

/** Null for anybody else's comment, such as the commit that `git archive` notes. */
export function decodeRecord(comments: string[]): VolumeRecord | null {
  const text = comments.join('');
  const version = OPENING.exec(text)?.[1];
  if (version === undefined) return null;
  if (Number(version) > RECORD_VERSION)
    throw badArchive(
      'archive_unsupported',
      `The archive's record has version ${version}, from a newer Stowage.`,
      'Upgrade Stowage.',
    );
  try {
    return VolumeRecord.parse(JSON.parse(text));
  } catch {
    throw damaged('its record of the volume cannot be read');
  }
}
