import type { ReactNode } from 'react';
import { Fact, Facts, KeyValueSection } from '@/components/ui/facts';
import { ProjectLink } from '@/components/ui/links';
import { Section, Stack } from '@/components/ui/page';
import { RelativeTime } from '@/components/ui/relative-time';
import type { Container } from '@/lib/host/model';
import { isActive } from '@/lib/host/relations';

export function ContainerDetails({ container }: { container: Container }): ReactNode {
  return (
    <Stack>
      <Section title="Container">
        <Facts>
          <Fact label="ID" copy={container.id} />
          <Fact label="Image" copy={container.image} />
          <Fact label="Project">
            <ProjectLink name={container.project} list="/containers" />
          </Fact>
          <Fact label="Hostname">
            <span className="mono">{container.hostname}</span>
          </Fact>
          <Fact label="User">
            <span className="mono">{container.user || 'root'}</span>
          </Fact>
          <Fact label="Created">
            <RelativeTime time={container.createdAt} />
          </Fact>
          <Fact label="Started">
            <RelativeTime time={container.startedAt} />
          </Fact>
          {!isActive(container.state) && (
            <Fact label="Stopped">
              <RelativeTime time={container.finishedAt} />
            </Fact>
          )}
          {container.autoRemove && <Fact label="When it stops">It is removed, with its anonymous volumes.</Fact>}
        </Facts>
      </Section>
      <KeyValueSection title="Labels" values={container.labels} />
    </Stack>
  );
}
