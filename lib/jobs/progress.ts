import { formatBytes } from '../format';
import type { JobProgress } from './model';

/** Such as "1.2 GB of 5.0 GB, 210 MB/s". A total is an estimate, and is left out once it has been passed. */
export function describeBytes({ bytes, total, bytesPerSecond }: JobProgress): string {
  if (bytes === 0) return '';
  return `${formatBytes(bytes)}${total && total >= bytes ? ` of ${formatBytes(total)}` : ''}, ${formatBytes(bytesPerSecond)}/s`;
}
