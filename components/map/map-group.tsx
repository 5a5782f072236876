import clsx from 'clsx';
import { memo, type ReactNode } from 'react';
import { GROUP_PADDING, groupTitle, type PlacedGroup } from '@/lib/map/layout';
import { NodeShape } from './map-node';

/** `active` is the node to light up with its lines, if it is in this group. */
export const GroupShape = memo(function GroupShape({
  group,
  active,
}: {
  group: PlacedGroup;
  active: string | null;
}): ReactNode {
  const { project, x, y, width, height, content } = group;
  const isLit = ({ ends }: { ends: string[] }): boolean => active !== null && ends.includes(active);
  return (
    <g role="group" aria-label={groupTitle(project)} transform={`translate(${x} ${y})`}>
      <rect
        width={width}
        height={height}
        rx={12}
        data-group={project ?? ''}
        className="cursor-zoom-in fill-surface stroke-line"
      />
      <g transform={`translate(${GROUP_PADDING.side} ${GROUP_PADDING.top})`}>
        {content.bundles.map((box) => (
          <rect key={box.y} {...box} rx={10} className="fill-canvas stroke-line-strong" />
        ))}
        {content.edges.map((edge) => (
          <path
            key={edge.ends.slice(0, 2).join()}
            d={edge.path}
            strokeWidth={isLit(edge) ? 2.25 : 1.25}
            strokeDasharray={edge.dashed ? '5 4' : undefined}
            className={
              isLit(edge)
                ? 'fill-none stroke-accent'
                : edge.ends[0]?.startsWith('network:')
                  ? 'fill-none stroke-accent/50'
                  : 'fill-none stroke-muted/60'
            }
          />
        ))}
        {content.nodes.map((placed) => (
          <NodeShape key={placed.node.id} placed={placed} lit={placed.node.id === active} />
        ))}
      </g>
      <text
        x={GROUP_PADDING.side}
        y={30}
        fontSize={14}
        fontWeight={600}
        className={clsx('pointer-events-none text-(length:--title-size)', project ? 'fill-ink' : 'fill-muted')}
      >
        {groupTitle(project)}
      </text>
    </g>
  );
});
