import clsx from 'clsx';
import type { ReactNode } from 'react';
import type { MapNode } from '@/lib/map/graph';
import type { PlacedNode } from '@/lib/map/group-layout';

const FRAMES = {
  container: 'fill-raised stroke-line-strong',
  network: 'fill-accent-soft stroke-accent/50',
  volume: 'fill-hover stroke-line-strong',
};

// SVG text neither wraps nor clips itself. Names tend to differ at their ends, so the middle goes.
const shorten = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most / 2 - 1)}…${text.slice(-most / 2)}` : text;

function Mark({ node: { kind, state } }: { node: MapNode }): ReactNode {
  if (kind === 'network')
    return (
      <path d="M17 15v6m0 0-5 5m5-5 5 5" strokeWidth={2} strokeLinecap="round" className="fill-none stroke-accent" />
    );
  if (kind === 'volume')
    return (
      <path
        d="M11 17a6 2.5 0 0 0 12 0 6 2.5 0 0 0-12 0v8a6 2.5 0 0 0 12 0v-8"
        strokeWidth={1.25}
        className="fill-none stroke-muted"
      />
    );
  const look =
    state === 'running'
      ? 'fill-ok'
      : state === 'paused' || state === 'restarting'
        ? 'fill-warn'
        : 'fill-none stroke-muted';
  return <circle cx={17} cy={21} r={4} strokeWidth={1.5} className={look} />;
}

/** Events are handled by the canvas, which finds the node by `data-node`. */
export function NodeShape({
  placed: { node, x, y, width, height },
  lit,
}: {
  placed: PlacedNode;
  lit: boolean;
}): ReactNode {
  return (
    <g
      role="button"
      tabIndex={0}
      aria-label={`${node.kind} ${node.name}`}
      data-node={node.id}
      transform={`translate(${x} ${y})`}
      className="cursor-pointer outline-none"
    >
      <title>{`${node.name}\n${node.detail}`}</title>
      <rect
        width={width}
        height={height}
        rx={node.kind === 'network' ? height / 2 : 7}
        strokeWidth={lit ? 2 : 1}
        className={clsx(FRAMES[node.kind], lit && 'stroke-accent!')}
      />
      <Mark node={node} />
      <text x={31} y={18} fontSize={12} fontWeight={500} className="fill-ink">
        {shorten(node.title, 22)}
      </text>
      <text x={31} y={32} fontSize={10.5} className="fill-muted">
        {shorten(node.detail, 28)}
      </text>
    </g>
  );
}
