import { outlasts, type Prediction } from '../../test/published/fire-tests';

const [WIDTH, LEFT, RIGHT, TOP, ROW] = [860, 210, 150, 76, 44];
const LONGEST_MINUTES = 180;
const COLOURS = { test: '#d9d4c7', code: '#1f5fa8', over: '#c62828', handbook: '#2e2e2e', grid: '#e6e6e6' };

export const ENDINGS = { collapse: 'collapse', joint: 'joint burn-through', stopped: 'stopped, no failure' };

const x = (minutes: number): number =>
  Math.round(LEFT + ((WIDTH - LEFT - RIGHT) * minutes) / LONGEST_MINUTES);

const text = (left: number, y: number, words: string, attributes = ''): string =>
  `<text x="${left}" y="${y}"${attributes && ` ${attributes}`}>${words}</text>`;

const bar = (left: number, y: number, width: number): string =>
  `<rect x="${left}" y="${y - 15}" width="${width}" height="30" fill="${COLOURS.test}"/>`;

const dot = (left: number, y: number, colour: string): string =>
  `<circle cx="${left}" cy="${y}" r="6" fill="${colour}"/>`;

const diamond = (left: number, y: number): string =>
  `<path d="M${left} ${y - 6}l6 6-6 6-6-6z" fill="#fff" stroke="${COLOURS.handbook}" stroke-width="1.5"/>`;

function row(test: Prediction, index: number): string[] {
  const y = TOP + ROW * (index + 0.5);
  const { layup, protection } = test.element;
  return [
    text(16, y - 2, test.name, 'font-weight="bold"'),
    text(
      16,
      y + 13,
      `${layup}, ${protection === 'none' ? 'bare' : protection}`,
      'font-size="12" fill="#555"',
    ),
    bar(LEFT, y, x(test.minutes) - LEFT),
    dot(x(test.code), y - 7, outlasts(test.code, test) ? COLOURS.over : COLOURS.code),
    diamond(x(test.handbook), y + 7),
    text(WIDTH - RIGHT + 14, y - 2, `${test.minutes} min`),
    text(WIDTH - RIGHT + 14, y + 13, ENDINGS[test.endedBy], 'font-size="12" fill="#555"'),
  ];
}

/** A bar for each test, with a mark at each prediction. */
export function plotOf(tests: readonly Prediction[]): string {
  const bottom = TOP + ROW * tests.length;
  const height = bottom + 52;
  const axis = [0, 30, 60, 90, 120, 150, 180].flatMap((minutes) => [
    `<path d="M${x(minutes)} ${TOP}V${bottom}" stroke="${COLOURS.grid}"/>`,
    text(x(minutes), bottom + 18, String(minutes), 'text-anchor="middle"'),
  ]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" font-family="Helvetica, Arial, DejaVu Sans, sans-serif" font-size="13" fill="#222" role="img">`,
    '<title>Calculated and tested fire resistance of eight CLT specimens</title>',
    `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
    text(
      16,
      26,
      'Calculated and tested fire resistance of eight CLT specimens',
      'font-size="16" font-weight="bold"',
    ),
    `<rect x="16" y="46" width="28" height="14" fill="${COLOURS.test}"/>${text(52, 58, 'Test')}`,
    dot(126, 53, COLOURS.code) + text(138, 58, 'Code route (nds)'),
    dot(286, 53, COLOURS.over) + text(298, 58, 'Code route, later than the failure'),
    diamond(556, 53) + text(568, 58, 'Handbook method (clt-handbook)'),
    ...axis,
    text(x(LONGEST_MINUTES / 2), bottom + 40, 'Minutes of standard fire', 'text-anchor="middle"'),
    ...tests.flatMap(row),
    '</svg>\n',
  ].join('\n');
}
