'use client';

import { Waypoints, X } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { useHost } from '@/components/host/use-host';
import { Button } from '@/components/ui/button';
import { FilterBar, FilterToggle, NoMatches, ProjectFilter } from '@/components/ui/filters';
import { SearchInput } from '@/components/ui/form';
import { ContainerLink, NetworkLink, VolumeLink } from '@/components/ui/links';
import { Card, PageHeader } from '@/components/ui/page';
import { EmptyState } from '@/components/ui/states';
import { useUrlFlag, useUrlState } from '@/components/ui/use-url-state';
import { narrow, relate, type Graph } from '@/lib/map/graph';
import { layOut } from '@/lib/map/layout';
import { MapCanvas } from './map-canvas';

const LINKS = { container: ContainerLink, network: NetworkLink, volume: VolumeLink };

const countContainers = ({ nodes }: Graph): number => nodes.filter(({ kind }) => kind === 'container').length;

export function MapPage(): ReactNode {
  const host = useHost();
  const [text, setText] = useUrlState('q');
  const [project, setProject] = useUrlState('project');
  const [focus, setFocus] = useUrlState('focus', '', 'push');
  const [volumes, setVolumes] = useUrlFlag('volumes');
  const whole = useMemo(() => relate(host, volumes || focus.startsWith('volume:')), [host, volumes, focus]);
  const shown = useMemo(() => narrow(whole, { text, project, focus }), [whole, text, project, focus]);
  const layout = useMemo(() => layOut(shown), [shown]);
  const focused = whole.nodes.find(({ id }) => id === focus);
  const FocusLink = LINKS[focused?.kind ?? 'container'];
  return (
    <>
      <PageHeader
        title="Map"
        description="Choose a project to zoom in, or anything in it to see its neighbours. Dashed lines are read-only mounts, or networks used through another container."
      />
      <FilterBar shown={countContainers(shown)} total={countContainers(whole)} noun="container">
        {focused ? (
          <>
            <p>
              <span className="mr-1.5 text-muted">Neighbours of</span> <FocusLink name={focused.name} />
            </p>
            <Button icon={X} onClick={() => setFocus('')}>
              Show all
            </Button>
          </>
        ) : (
          <>
            <SearchInput label="Filter the map" value={text} onChange={setText} className="w-full sm:w-64" />
            <ProjectFilter projects={whole.nodes.map((node) => node.project)} value={project} onChange={setProject} />
          </>
        )}
        <FilterToggle label="Volumes" on={volumes} onChange={setVolumes} />
      </FilterBar>
      {shown.nodes.length > 0 ? (
        <MapCanvas layout={layout} view={[text, project, focus, volumes].join('\n')} focus={focus} onFocus={setFocus} />
      ) : (
        <Card>
          {whole.nodes.length > 0 ? (
            <NoMatches params={['q', 'project', 'focus']} />
          ) : (
            <EmptyState icon={Waypoints} title="There are no containers to draw" />
          )}
        </Card>
      )}
    </>
  );
}
