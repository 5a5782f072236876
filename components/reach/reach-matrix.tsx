import { useMemo, type ReactNode } from 'react';
import { useHost } from '@/components/host/use-host';
import { SearchInput, Select } from '@/components/ui/form';
import { Section } from '@/components/ui/page';
import { useUrlState } from '@/components/ui/use-url-state';
import { matchesText } from '@/lib/filter';
import type { Container, HostSnapshot } from '@/lib/host/model';
import { networksOf } from '@/lib/host/neighbours';
import { findContainer } from '@/lib/host/relations';
import { REACH_WORDS, type Reach } from '@/lib/reach/pairs';
import { sortBy } from '@/lib/sort';
import { MatrixTable } from './matrix-table';
import { ReachMark } from './reach-mark';

const MAX_MATRIX = 50;

/** A scope is `all`, `project:NAME` or `network:NAME`. */
const inScope = (host: HostSnapshot, scope: string, container: Container): boolean =>
  scope === 'all' ||
  scope === `project:${container.project}` ||
  networksOf(host, container).some((name) => scope === `network:${name}`);

export function ReachMatrix(): ReactNode {
  const host = useHost();
  const projects = [...new Set(host.containers.flatMap(({ project }) => project ?? []))].sort();
  const networks = [...new Set(host.containers.flatMap((container) => networksOf(host, container)))].sort();
  const [from] = useUrlState('from');
  const sizeOf = (name: string): number => host.containers.filter((each) => each.project === name).length;
  const project = findContainer(host, from)?.project ?? sortBy(projects, sizeOf, 'desc')[0];
  const [scope, setScope] = useUrlState('scope', project ? `project:${project}` : 'all');
  const [text, setText] = useUrlState('q');
  const members = useMemo(
    () => host.containers.filter((container) => inScope(host, scope, container) && matchesText(text, [container.name])),
    [host, scope, text],
  );
  const shown = useMemo(() => members.slice(0, MAX_MATRIX), [members]);
  return (
    <Section title="All pairs" description="Each cell opens its explanation. Ports are not considered.">
      <div className="mb-3 flex flex-wrap items-center gap-2">
        <Select aria-label="Pairs of" value={scope} onChange={({ target }) => setScope(target.value)}>
          <option value="all">All containers</option>
          {projects.map((name) => (
            <option key={name} value={`project:${name}`}>
              Project {name}
            </option>
          ))}
          {networks.map((name) => (
            <option key={name} value={`network:${name}`}>
              Network {name}
            </option>
          ))}
        </Select>
        <SearchInput label="Filter containers" value={text} onChange={setText} className="w-44" />
        <ul aria-label="Legend" className="flex flex-wrap gap-x-4 gap-y-1 text-muted sm:ml-3">
          {Object.entries(REACH_WORDS).map(([reach, words]) => (
            <li key={reach} className="flex items-center gap-1.5">
              <ReachMark reach={reach as Reach} /> {words}
            </li>
          ))}
        </ul>
      </div>
      {members.length > MAX_MATRIX && (
        <p className="mb-2 text-warn">
          Showing the first {MAX_MATRIX} of {members.length} containers. Filter to see the others.
        </p>
      )}
      {shown.length > 1 ? (
        <MatrixTable containers={shown} />
      ) : (
        <p className="text-muted">There are fewer than two containers here.</p>
      )}
    </Section>
  );
}
