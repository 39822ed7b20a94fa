import { explained, HALF_LAP } from './example';

type Row = [
  name: string,
  grade: string,
  layup: string,
  protection: string,
  load: string,
  minutes: number,
  endedBy: 'collapse' | 'joint' | 'stopped',
  structural: number,
  integrity: number,
];

/** CLT Handbook Chapter 8, Tables 5 to 7: the specimen, how its test ended, and the Handbook's two calculated times. */
const ROWS: Row[] = [
  ['Wall 1', 'E2', '3 x 38 mm', '2 x 1/2 in Type X', '22818 plf', 106, 'collapse', 63, 102],
  ['Wall 2', 'E1', '5 x 35 mm', 'none', '22818 plf', 113, 'collapse', 103, 96],
  ['Wall 3', 'V2', '5 x 21 mm', 'none', '4934 plf', 57, 'collapse', 53, 57],
  ['Floor 1', 'E2', '3 x 38 mm', '2 x 1/2 in Type X', '56 psf', 77, 'stopped', 81, 102],
  ['Floor 2', 'E1', '5 x 35 mm', 'none', '246 psf', 96, 'joint', 109, 96],
  ['Floor 3', 'V2', '3 x 35 mm', '5/8 in Type X', '50 psf', 86, 'joint', 59, 87],
  ['Floor 4', 'V2', '5 x 35 mm', '5/8 in Type X', '169 psf', 124, 'joint', 120, 126],
  ['Floor 5', 'V2', '7 x 35 mm', 'none', '305 psf', 178, 'collapse', 107, 135],
];

export const FIRE_TESTS = ROWS.map(
  ([name, grade, layup, protection, load, minutes, endedBy, structural, integrity]) => ({
    name,
    minutes,
    endedBy,
    published: { structural, integrity },
    element: {
      ...(name.startsWith('Wall')
        ? { kind: 'wall', height: '10 ft' }
        : { kind: 'floor', spans: '15.5 ft', topping: 'none' as const }),
      product: 'clt',
      grade,
      layup,
      protection,
      joint: HALF_LAP,
      loads: { superimposedDead: load, live: load.replace(/\d+/, '0') },
      rating: '2 h',
    },
  }),
);

/** Each test beside the times that the code route and the Handbook's method give its specimen. */
export const predictions = () =>
  Promise.all(
    FIRE_TESTS.map(async (test) => {
      const { route, reference } = await explained(test.element);
      const [code, handbook] = [route('nds').enduranceMinutes, reference('clt-handbook').enduranceMinutes];
      const atEnd = (await explained({ ...test.element, rating: `${test.minutes} min` })).route('nds');
      return {
        ...test,
        jointRatio: atEnd.check('joint').ratio,
        code: code ?? NaN,
        handbook: handbook ?? NaN,
      };
    }),
  );

export type Prediction = Awaited<ReturnType<typeof predictions>>[number];

/** A test that was stopped shows nothing about a longer prediction. */
export const outlasts = (predicted: number, { minutes, endedBy }: Prediction): boolean =>
  endedBy !== 'stopped' && Math.floor(predicted) > minutes;
