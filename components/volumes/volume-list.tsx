'use client';

import { Database, Tag } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { useHost, useSizes } from '@/components/host/use-host';
import { FilterBar, FilterToggle, NoMatches, ProjectFilter } from '@/components/ui/filters';
import { SearchInput } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page';
import { EmptyState } from '@/components/ui/states';
import { useUrlFlag, useUrlSort, useUrlState } from '@/components/ui/use-url-state';
import { VirtualTable } from '@/components/ui/virtual-table';
import { filterVolumes, sortVolumes, VOLUME_SORT_KEYS, volumeRows } from '@/lib/volumes/rows';
import { ListActions } from './volume-actions';
import { VOLUME_COLUMNS } from './volume-columns';

const MOST_SUGGESTIONS = 200;

export function VolumeList(): ReactNode {
  const host = useHost();
  const sizes = useSizes();
  const [text, setText] = useUrlState('q');
  const [label, setLabel] = useUrlState('label');
  const [project, setProject] = useUrlState('project');
  const [unused, setUnused] = useUrlFlag('unused');
  const [anonymous, setAnonymous] = useUrlFlag('anonymous');
  const [sort, setSort] = useUrlSort(VOLUME_SORT_KEYS);

  const all = useMemo(() => volumeRows(host, sizes), [host, sizes]);
  const { key, order } = sort;
  const sorted = useMemo(() => sortVolumes(all, { key, order }), [all, key, order]);
  const rows = filterVolumes(sorted, { text, label, project, unused, anonymous });
  const labels = useMemo(
    () =>
      [
        ...new Set(
          host.volumes.flatMap((volume) =>
            Object.entries(volume.labels).flatMap(([key, value]) => (value ? [key, `${key}=${value}`] : key)),
          ),
        ),
      ].sort(),
    [host.volumes],
  );

  return (
    <>
      <PageHeader
        title="Volumes"
        description="A volume counts as used while any container refers to it, running or stopped."
        actions={<ListActions />}
      />
      <FilterBar shown={rows.length} total={all.length} noun="volume">
        <SearchInput label="Filter volumes" value={text} onChange={setText} className="w-full sm:w-64" />
        <SearchInput
          label="Label"
          placeholder="Label or label=value"
          icon={Tag}
          list="volume-labels"
          value={label}
          onChange={setLabel}
          className="w-52"
        />
        <datalist id="volume-labels">
          {labels
            .filter((known) => known.includes(label))
            .slice(0, MOST_SUGGESTIONS)
            .map((known) => (
              <option key={known} value={known} />
            ))}
        </datalist>
        <ProjectFilter projects={all.map((row) => row.project)} value={project} onChange={setProject} />
        <FilterToggle label="Unused" on={unused} onChange={setUnused} />
        <FilterToggle label="Anonymous" on={anonymous} onChange={setAnonymous} />
      </FilterBar>
      <VirtualTable
        label="Volumes"
        columns={VOLUME_COLUMNS}
        rows={rows}
        rowKey={({ volume }) => volume.name}
        rowHeight={56}
        sort={sort}
        onSort={setSort}
        empty={
          all.length > 0 ? (
            <NoMatches params={['q', 'label', 'project', 'unused', 'anonymous']} />
          ) : (
            <EmptyState icon={Database} title="This host has no volumes">
              They appear here as soon as they are created.
            </EmptyState>
          )
        }
      />
    </>
  );
}
