import type { ReactNode } from 'react';

export function JobTray(): ReactNode {
  return null;
}
