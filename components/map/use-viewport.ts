import { select } from 'd3-selection';
import { zoom, zoomIdentity, zoomTransform, type D3ZoomEvent } from 'd3-zoom';
import { useEffect, useMemo, type RefObject } from 'react';
import type { Box } from '@/lib/map/group-layout';

const MARGIN = 20;
const READABLE_SCALE = 0.8;

/** A group's title stays legible when the rest has shrunk to shapes. In steps, as each change restyles the drawing. */
const titleSize = (scale: number): string => `${Math.min(70, 14 * Math.max(1, Math.round(READABLE_SCALE / scale)))}px`;

export interface Viewport {
  fit: (area: Pick<Box, 'width' | 'height'> & Partial<Box>) => void;
  zoomBy: (factor: number) => void;
  /** In screen pixels. */
  panBy: (x: number, y: number) => void;
  reveal: (element: Element) => void;
}

/** Pan and zoom go straight to the drawing's transform, so neither redraws the map, and no redraw moves the view. */
export function useViewport(frame: RefObject<SVGSVGElement | null>, drawing: RefObject<SVGGElement | null>): Viewport {
  const behaviour = useMemo(() => zoom<SVGSVGElement, unknown>().scaleExtent([0.02, 3]).clickDistance(4), []);
  useEffect(() => {
    if (!frame.current) return;
    behaviour.on('zoom', ({ transform }: D3ZoomEvent<SVGSVGElement, unknown>) => {
      drawing.current?.setAttribute('transform', transform.toString());
      frame.current?.style.setProperty('--title-size', titleSize(transform.k));
    });
    const selection = select(frame.current).call(behaviour).on('dblclick.zoom', null);
    return () => void selection.on('.zoom', null);
  }, [behaviour, frame, drawing]);

  return useMemo(() => {
    const panBy: Viewport['panBy'] = (x, y) => {
      if (!frame.current) return;
      const { k } = zoomTransform(frame.current);
      behaviour.translateBy(select(frame.current), x / k, y / k);
    };
    return {
      panBy,
      fit({ x = 0, y = 0, width, height }) {
        if (!frame.current) return;
        const { clientWidth, clientHeight } = frame.current;
        const scale = Math.min(1.15, (clientWidth - 2 * MARGIN) / width, (clientHeight - 2 * MARGIN) / height);
        const centred = zoomIdentity.translate((clientWidth - width * scale) / 2, (clientHeight - height * scale) / 2);
        behaviour.transform(select(frame.current), centred.scale(scale).translate(-x, -y));
      },
      zoomBy: (factor) => frame.current && behaviour.scaleBy(select(frame.current), factor),
      reveal(element) {
        if (!frame.current) return;
        if (zoomTransform(frame.current).k < READABLE_SCALE) behaviour.scaleTo(select(frame.current), READABLE_SCALE);
        const [view, box] = [frame.current.getBoundingClientRect(), element.getBoundingClientRect()];
        const shift = (before: number, after: number): number =>
          Math.max(0, before + MARGIN) || Math.min(0, after - MARGIN);
        panBy(shift(view.left - box.left, view.right - box.right), shift(view.top - box.top, view.bottom - box.bottom));
      },
    };
  }, [behaviour, frame]);
}
