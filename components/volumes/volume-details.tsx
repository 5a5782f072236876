import { useMutation } from '@tanstack/react-query';
import { RefreshCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { useEntry } from '@/components/files/queries';
import { useHost, useLiveState } from '@/components/host/use-host';
import { FileSystemFacts } from '@/components/mounts/file-system-facts';
import { useApi } from '@/components/session/use-api';
import { Button } from '@/components/ui/button';
import { Fact, Facts, KeyValueSection } from '@/components/ui/facts';
import { ProjectLink } from '@/components/ui/links';
import { Section, Stack } from '@/components/ui/page';
import { RelativeTime } from '@/components/ui/relative-time';
import { ErrorState } from '@/components/ui/states';
import { formatMode, octalMode } from '@/lib/files/mode';
import type { Volume } from '@/lib/host/model';
import { volumeProject } from '@/lib/host/relations';
import { SizeText } from './volume-size';
import { volumeSource } from './volume-source';

export function VolumeDetails({ volume }: { volume: Volume }): ReactNode {
  const host = useHost();
  const api = useApi();
  const size = useLiveState().sizes.get(volume.name);
  const root = useEntry(volumeSource(host, volume), '/').data?.entry;
  const measure = useMutation({ mutationFn: () => api.post('/api/sizes', { volumes: [volume.name], force: true }) });
  return (
    <Stack>
      <Section
        title="Volume"
        actions={
          <Button size="sm" icon={RefreshCw} onClick={() => measure.mutate()}>
            Measure again
          </Button>
        }
      >
        <ErrorState error={measure.error} className="mb-2" />
        <Facts>
          <Fact label="Name" copy={volume.name} />
          <Fact label="Size">
            <SizeText size={size} expected />
            {size && (
              <span className="text-muted">
                {' '}
                ·{' '}
                {size.error ?? (
                  <>
                    measured <RelativeTime time={size.measuredAt} />
                  </>
                )}
              </span>
            )}
          </Fact>
          <Fact label="Last write">
            <RelativeTime time={size?.lastWrite ?? null} />
          </Fact>
          <Fact label="Created">
            <RelativeTime time={volume.createdAt} />
          </Fact>
          <Fact label="Project">
            <ProjectLink name={volumeProject(host, volume)} list="/volumes" />
          </Fact>
          <Fact label="Driver">
            {volume.driver} <span className="text-muted">· {volume.scope} scope</span>
          </Fact>
          {root && (
            <Fact label="Root folder">
              <span className="mono">
                {root.uid}:{root.gid} {formatMode(root)} ({octalMode(root.mode)})
              </span>
            </Fact>
          )}
          {volume.mountpoint && <Fact label="Mountpoint" copy={volume.mountpoint} />}
        </Facts>
      </Section>
      <FileSystemFacts source={volumeSource(host, volume)} />
      <KeyValueSection title="Labels" values={volume.labels} />
      <KeyValueSection title="Driver options" values={volume.options} />
    </Stack>
  );
}
