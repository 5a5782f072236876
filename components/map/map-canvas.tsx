import { Download, Maximize, Minus, Plus } from 'lucide-react';
import {
  useEffect,
  useEffectEvent,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
  type SyntheticEvent,
} from 'react';
import { IconButton } from '@/components/ui/button';
import { Card } from '@/components/ui/page';
import type { MapLayout } from '@/lib/map/layout';
import { downloadSvg } from './export-svg';
import { GroupShape } from './map-group';
import { useViewport } from './use-viewport';

const ZOOM_STEP = 1.3;
const PAN_STEP = 80;

const nodeOf = ({ target }: SyntheticEvent): string | null =>
  target instanceof Element ? (target.closest('[data-node]')?.getAttribute('data-node') ?? null) : null;

interface MapCanvasProps {
  layout: MapLayout;
  /** The map is fitted to the frame when this changes, and at no other time. */
  view: string;
  focus: string;
  onFocus: (id: string) => void;
}

export function MapCanvas({ layout, view, focus, onFocus }: MapCanvasProps): ReactNode {
  const frame = useRef<SVGSVGElement>(null);
  const drawing = useRef<SVGGElement>(null);
  const viewport = useViewport(frame, drawing);
  const [pointed, setPointed] = useState<string | null>(null);
  const active = pointed ?? focus;
  const fit = (): void => viewport.fit(layout);
  const fitNewView = useEffectEvent(fit);
  useEffect(() => fitNewView(), [view]);

  const choose = (event: SyntheticEvent): void => {
    const id = nodeOf(event);
    const project = event.target instanceof Element && event.target.getAttribute('data-group');
    const group = layout.groups.find((each) => (each.project ?? '') === project);
    if (id) onFocus(id);
    else if (group) viewport.fit(group);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const action = {
      Enter: () => choose(event),
      ' ': () => choose(event),
      Escape: () => onFocus(''),
      '+': () => viewport.zoomBy(ZOOM_STEP),
      '-': () => viewport.zoomBy(1 / ZOOM_STEP),
      '0': fit,
      ArrowLeft: () => viewport.panBy(PAN_STEP, 0),
      ArrowRight: () => viewport.panBy(-PAN_STEP, 0),
      ArrowUp: () => viewport.panBy(0, PAN_STEP),
      ArrowDown: () => viewport.panBy(0, -PAN_STEP),
    }[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  };

  return (
    <Card className="relative">
      <div className="absolute top-2 right-2 flex gap-0.5 rounded-lg border bg-raised p-0.5 shadow-xs">
        <IconButton size="sm" label="Zoom in" icon={Plus} onClick={() => viewport.zoomBy(ZOOM_STEP)} />
        <IconButton size="sm" label="Zoom out" icon={Minus} onClick={() => viewport.zoomBy(1 / ZOOM_STEP)} />
        <IconButton size="sm" label="Fit to view" icon={Maximize} onClick={fit} />
        <IconButton
          size="sm"
          label="Export as SVG"
          icon={Download}
          onClick={() => drawing.current && downloadSvg(drawing.current, layout)}
        />
      </div>
      <svg
        ref={frame}
        role="group"
        aria-label="Map"
        tabIndex={0}
        className="h-[max(24rem,calc(100dvh-18rem))] lg:h-[max(24rem,calc(100dvh-12rem))] w-full cursor-grab touch-none select-none not-focus-visible:outline-none active:cursor-grabbing"
        onClick={choose}
        onKeyDown={onKeyDown}
        onPointerOver={(event) => setPointed(nodeOf(event))}
        onPointerLeave={() => setPointed(null)}
        onBlur={() => setPointed(null)}
        onFocus={(event) => {
          setPointed(nodeOf(event));
          if (nodeOf(event) && event.target.matches(':focus-visible')) viewport.reveal(event.target);
        }}
      >
        <g ref={drawing}>
          {layout.groups.map((group) => (
            <GroupShape
              key={group.project ?? ''}
              group={group}
              active={group.content.nodes.some(({ node }) => node.id === active) ? active : null}
            />
          ))}
        </g>
      </svg>
    </Card>
  );
}
