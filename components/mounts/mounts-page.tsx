'use client';

import { Download, FolderTree } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { useHost } from '@/components/host/use-host';
import { useDownload } from '@/components/session/use-download';
import { Button } from '@/components/ui/button';
import { FilterBar, NoMatches, ProjectFilter } from '@/components/ui/filters';
import { SearchInput, Select } from '@/components/ui/form';
import { Menu, MenuItem } from '@/components/ui/menu';
import { PageHeader } from '@/components/ui/page';
import { Segmented } from '@/components/ui/segmented';
import { EmptyState, ErrorState } from '@/components/ui/states';
import { Tabs } from '@/components/ui/tabs';
import { useUrlState } from '@/components/ui/use-url-state';
import { filterMounts, MOUNT_KINDS } from '@/lib/mounts/filter';
import { mountRows } from '@/lib/mounts/rows';
import { sharedHostPaths } from '@/lib/mounts/sharing';
import { KIND_NAMES } from './mount-cells';
import { MountDialog } from './mount-dialog';
import { MountTable } from './mount-table';
import { SharedPaths } from './shared-paths';

const GROUPINGS = [
  { value: 'container', label: 'By container' },
  { value: 'source', label: 'By source' },
] as const;

export function MountsPage(): ReactNode {
  const host = useHost();
  const download = useDownload();
  const [q, setText] = useUrlState('q');
  const [project, setProject] = useUrlState('project');
  const [wantedKind, setKind] = useUrlState('kind');
  const [group, setGroup] = useUrlState('group', 'container');
  const by = group === 'source' ? group : 'container';
  const filter = { q, project, kind: MOUNT_KINDS.find((kind) => kind === wantedKind) };
  const rows = useMemo(() => mountRows(host), [host]);
  const shared = useMemo(() => sharedHostPaths(rows), [rows]);
  const found = filterMounts(rows, filter);

  const none = (
    <EmptyState icon={FolderTree} title="No container mounts anything">
      Volumes, bind mounts and tmpfs mounts appear here as soon as a container has one.
    </EmptyState>
  );
  const table = (
    <>
      <FilterBar shown={found.length} total={rows.length} noun="mount">
        <SearchInput label="Filter mounts" value={q} onChange={setText} className="w-full sm:w-64" />
        <ProjectFilter
          projects={rows.map(({ container }) => container.project)}
          value={project}
          onChange={setProject}
        />
        <Select aria-label="Kind" value={filter.kind ?? ''} onChange={({ target }) => setKind(target.value)}>
          <option value="">All kinds</option>
          {MOUNT_KINDS.map((kind) => (
            <option key={kind} value={kind}>
              {KIND_NAMES[kind]}
            </option>
          ))}
        </Select>
        <Segmented label="Grouping" options={GROUPINGS} value={by} onChange={setGroup} />
      </FilterBar>
      <MountTable
        rows={found}
        by={by}
        empty={rows.length > 0 ? <NoMatches params={['q', 'project', 'kind']} /> : none}
      />
    </>
  );
  return (
    <>
      <PageHeader
        title="Mounts"
        description="Every mount on this host, and what becomes of its data. Open a path for the reasons, and to copy the mount."
        actions={
          <Menu trigger={<Button icon={Download}>Export</Button>}>
            {['csv', 'json'].map((format) => (
              <MenuItem
                key={format}
                onSelect={() => download.mutate({ path: '/api/mounts', params: { ...filter, format } })}
              >
                {found.length < rows.length ? 'Filtered table' : 'Table'} as {format.toUpperCase()}
              </MenuItem>
            ))}
          </Menu>
        }
      />
      <ErrorState error={download.error} className="mb-3" />
      <Tabs
        label="Mounts"
        tabs={[
          { id: 'all', label: 'All mounts', content: table },
          { id: 'shared', label: 'Shared host paths', count: shared.length, content: <SharedPaths groups={shared} /> },
        ]}
      />
      <MountDialog />
    </>
  );
}
