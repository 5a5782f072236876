import type { ReactNode } from 'react';
import { Stack } from '@/components/ui/page';
import type { Container } from '@/lib/host/model';
import { MountDialog } from './mount-dialog';
import { MountTree } from './mount-tree';
import { WrittenFiles } from './written-files';

export function ContainerStorage({ container }: { container: Container }): ReactNode {
  return (
    <Stack className="xl:grid-cols-[3fr_2fr]">
      <MountTree container={container} />
      <WrittenFiles container={container} />
      <MountDialog />
    </Stack>
  );
}
