import { type Attributes, escapeXml, tag } from '../markup';

export interface Drawing {
  /** A whole SVG document, with no script, style sheet, id or outside reference. */
  readonly svg: string;
  /** In points, at the size that the lettering was set for. */
  readonly width: number;
  readonly height: number;
  /** What it shows, for a reader who cannot see it. */
  readonly description: string;
}

export type Point = readonly [x: number, y: number];

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export const SHEET_WIDTH = 468;
export const INK = '#1c1c1c';
export const FAINT = '#767676';
export const FIRE = '#b5381c';
export const LETTER_HEIGHT = 8;

const coordinates = (points: readonly Point[]): string =>
  points.map(([x, y]) => `${Number(x.toFixed(2))},${Number(y.toFixed(2))}`).join(' ');

export const line = (points: readonly Point[], style: Attributes = {}): string =>
  tag('polyline', { points: coordinates(points), fill: 'none', stroke: INK, 'stroke-width': 0.4, ...style });

export const polygon = (points: readonly Point[], style: Attributes): string =>
  tag('polygon', { points: coordinates(points), ...style });

export const rectangle = (box: Box, style: Attributes): string =>
  box.width > 0 && box.height > 0 ? tag('rect', { ...box, ...style }) : '';

export const outlined = (fill: string, weight = 0.4): Attributes => ({
  fill,
  stroke: INK,
  'stroke-width': weight,
});

/** Lettering: words, after a symbol such as `a_eff` where there is one. */
export interface Lettering {
  readonly symbol?: string;
  readonly text: string;
}

function lettered({ symbol, text }: Lettering): string {
  if (symbol === undefined) return escapeXml(text);
  const [letter = '', subscript] = symbol.split('_');
  return [
    tag('tspan', { 'font-style': 'italic' }, letter),
    subscript ? tag('tspan', { dy: 1.8, 'font-size': 6 }, subscript) : '',
    tag('tspan', { dy: subscript ? -1.8 : undefined }, escapeXml(`\u00a0= ${text}`)),
  ].join('');
}

export const label = ([x, y]: Point, words: string | Lettering, style: Attributes = {}): string =>
  tag('text', { x, y, ...style }, lettered(typeof words === 'string' ? { text: words } : words));

export const CENTERED: Attributes = { 'text-anchor': 'middle' };
export const RIGHT_ALIGNED: Attributes = { 'text-anchor': 'end' };

/** Lettering that reads from the right-hand side of the sheet, centered on its point. */
export const uprightLabel = (at: Point, words: string | Lettering): string =>
  label([0, 0], words, { ...CENTERED, transform: `translate(${coordinates([at])}) rotate(-90)` });

export function sheet(height: number, description: string, marks: readonly string[]): Drawing {
  const size = { width: SHEET_WIDTH, height: Math.ceil(height) };
  const svg = tag(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      viewBox: `0 0 ${size.width} ${size.height}`,
      ...size,
      role: 'img',
      'aria-label': description,
      'font-family': 'Arimo, Arial, Helvetica, sans-serif',
      'font-size': LETTER_HEIGHT,
      fill: INK,
    },
    rectangle({ x: 0, y: 0, ...size }, { fill: '#fff' }),
    ...marks,
  );
  return { svg, ...size, description };
}
