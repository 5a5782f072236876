import clsx from 'clsx';
import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { FileName } from '@/components/files/entry-name';
import { baseName, displayPath } from '@/lib/files/path';
import type { SpaceMeasure, SpaceNode } from '@/lib/files/space';
import { layOutTiles, TITLE_HEIGHT, type Tile } from '@/lib/files/treemap';
import { formatBytes, formatCount, printable } from '@/lib/format';
import { SpaceLink } from './space-link';

const NARROWEST_LABEL = 48;

function TileView({ tile: { box, node, size, count, inner }, isInner }: { tile: Tile; isInner?: boolean }): ReactNode {
  const isFolder = node?.type === 'directory';
  const name = node ? baseName(node.path) + (isFolder ? '/' : '') : `${formatCount(count)} smaller`;
  const description = `${node ? printable(displayPath(node.path)) : name}, ${formatBytes(size)}`;
  const hasLabel = box.width >= NARROWEST_LABEL && box.height >= TITLE_HEIGHT;
  const isStacked = inner.length === 0 && box.height >= 2 * TITLE_HEIGHT;
  const label = hasLabel && (
    <span className={clsx('flex px-2 py-1 text-xs', isStacked ? 'flex-col' : 'gap-2')}>
      <span className={clsx('truncate', !isInner && 'font-medium')}>
        <FileName name={name} />
      </span>
      {(isStacked || box.width > 130) && <span className="whitespace-nowrap opacity-75">{formatBytes(size)}</span>}
    </span>
  );
  const frame = 'absolute overflow-hidden rounded-sm';
  if (!node)
    return (
      <div
        title={description}
        style={box}
        className={clsx(frame, 'border border-dashed border-line-strong', isInner && 'pointer-events-none')}
      >
        {label}
      </div>
    );
  const folderColour = isInner ? 'bg-accent/20 hover:bg-accent/30' : 'bg-accent/15 hover:bg-accent/25';
  return (
    <SpaceLink
      to={node}
      title={description}
      aria-label={description}
      // The table below has every entry, however small, for the keyboard.
      tabIndex={hasLabel && !isInner ? undefined : -1}
      style={box}
      className={clsx(
        frame,
        isFolder ? folderColour : isInner ? 'bg-canvas/80 hover:bg-canvas' : 'bg-hover hover:bg-line',
      )}
    >
      {label}
    </SpaceLink>
  );
}

export function Treemap({ folder, by }: { folder: SpaceNode; by: SpaceMeasure }): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const [{ width, height }, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => entry && setSize(entry.contentRect));
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);
  return (
    <div ref={frame} role="group" aria-label="Treemap" className="relative size-full overflow-hidden">
      {layOutTiles(folder, by, width, height).map((tile) => (
        <div key={tile.node?.path ?? ''}>
          <TileView tile={tile} />
          {tile.inner.map((inner) => (
            <TileView key={inner.node?.path ?? ''} tile={inner} isInner />
          ))}
        </div>
      ))}
    </div>
  );
}
