import type { MapLayout } from '@/lib/map/layout';

const SVG = 'http://www.w3.org/2000/svg';
const MARGIN = 24;

/** Editors and converters know neither the page's classes nor modern colour syntax, so each colour is painted and read back. */
function colourReader(): (colour: string) => { hex: string; opacity: string } {
  const context = document.createElement('canvas').getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('This browser has no canvas to read colours with.');
  context.globalCompositeOperation = 'copy';
  return (colour) => {
    context.fillStyle = colour;
    context.fillRect(0, 0, 1, 1);
    const [red = 0, green = 0, blue = 0, alpha = 0] = context.getImageData(0, 0, 1, 1).data;
    return {
      hex: `#${((red << 16) | (green << 8) | blue).toString(16).padStart(6, '0')}`,
      opacity: (alpha / 255).toFixed(2),
    };
  };
}

/** The whole drawing in the present theme, whatever part of it is in view. */
function standaloneSvg(drawing: SVGGElement, { width, height }: MapLayout): string {
  const read = colourReader();
  const copy = drawing.cloneNode(true) as SVGGElement;
  copy.removeAttribute('transform');
  const originals = drawing.querySelectorAll('*');
  copy.querySelectorAll('*').forEach((element, index) => {
    for (const name of ['class', 'role', 'tabindex', 'data-node', 'data-group']) element.removeAttribute(name);
    if (element.matches('g, title')) return;
    const style = getComputedStyle(originals.item(index));
    for (const paint of ['fill', 'stroke'] as const) {
      const colour = style[paint] === 'none' ? undefined : read(style[paint]);
      element.setAttribute(paint, colour?.hex ?? 'none');
      if (colour && colour.opacity !== '1.00') element.setAttribute(`${paint}-opacity`, colour.opacity);
    }
  });
  const page = getComputedStyle(document.body);
  const frame = { x: -MARGIN, y: -MARGIN, width: width + 2 * MARGIN, height: height + 2 * MARGIN };
  const create = (tag: string, attributes: Record<string, string | number>): Element => {
    const element = document.createElementNS(SVG, tag);
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
    return element;
  };
  const svg = create('svg', {
    viewBox: Object.values(frame).join(' '),
    width: frame.width,
    height: frame.height,
    'font-family': page.fontFamily,
  });
  svg.append(create('rect', { ...frame, fill: read(page.backgroundColor).hex }), copy);
  return new XMLSerializer().serializeToString(svg);
}

export function downloadSvg(drawing: SVGGElement, layout: MapLayout): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([standaloneSvg(drawing, layout)], { type: 'image/svg+xml' }));
  link.download = 'docker-map.svg';
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
