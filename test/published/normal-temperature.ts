import {
  beamBucklingStress,
  beamSlenderness,
  beamStability,
  effectiveLengthRow,
  volumeFactor,
} from '@charline/calculation/members/bending';
import {
  amplifiedShare,
  axialShare,
  columnBucklingStress,
  columnStability,
  lateralShare,
  tensionFaceShare,
} from '@charline/mechanics';
import { figure, type Publication } from './example';

// Stresses are in psi and lengths in inches. Fb and Fc carry each example's own adjustment factors.

function beam(b: number, d: number, le: number, Fb: number, Emin: number) {
  const FbE = beamBucklingStress(1, Emin, beamSlenderness(le, d, b));
  return { FbE, CL: beamStability(FbE / Fb) };
}

function column(d: number, le: number, Fc: number, Emin: number) {
  const FcE = columnBucklingStress(1, Emin, le, d);
  const CP = columnStability(FcE / Fc, 0.8);
  return { FcE, CP, allowable: CP * Fc };
}

const uniformLength = (lu: number, d: number) => effectiveLengthRow(lu, d, true)(lu, d);

const stability = (title: string, published: number, ...post: Parameters<typeof column>) => ({
  title,
  figures: () => [figure('CP', published, column(...post).CP)],
});

const beamColumn = (
  title: string,
  published: number,
  { FcE, allowable }: ReturnType<typeof column>,
  fc: number,
  fb: number,
  Fb: number,
) => ({
  title,
  figures: () => [
    figure('NDS Eq. 3.9-3', published, axialShare(fc, allowable) + amplifiedShare(fb, fc, 0, fc / FcE, Fb)),
  ],
});

/** A 2x4, 36 in long, with midspan loads about both axes. */
function biaxial(CD: number, P: number, edgewise: number, flatwise: number): number {
  const [b, d, L, Emin] = [1.5, 3.5, 36, 510_000];
  const [fc, fb1, fb2] = [
    P / (b * d),
    (1.5 * edgewise * L) / (b * d ** 2),
    (1.5 * flatwise * L) / (d * b ** 2),
  ];
  const [strong, weak] = [column(d, L, 1450 * CD, Emin), column(b, L, 1450 * CD, Emin)];
  const { FbE, CL } = beam(b, d, 1.37 * L + 3 * d, 1100 * CD, Emin);
  return (
    axialShare(fc, weak.allowable) +
    amplifiedShare(fb1, fc, 0, fc / strong.FcE, 1100 * CD * CL) +
    amplifiedShare(fb2, fc, 0, fc / weak.FcE + lateralShare(fb1, fc, 0, FbE), 1100 * CD * 1.1)
  );
}

function tie([CD, tension, CL, ratio]: number[]) {
  const [area, modulus, Fb] = [1.5 * 7.25, (1.5 * 7.25 ** 2) / 6, 850 * 1.2 * CD];
  const ours = tension / area / (525 * 1.2 * CD) + tensionFaceShare((32 * 144 ** 2) / 96, 0, 0, Fb * modulus);
  return [
    figure(`CL at CD ${CD}`, CL, beam(1.5, 7.25, uniformLength(144, 7.25), Fb, 470_000).CL),
    figure(`NDS Eq. 3.9-1 at CD ${CD}`, ratio, ours),
  ];
}

const STUD_FB = 900 * 1.3 * 1.15 * 1.6;

export const normalTemperature: Publication = {
  title: 'Stability and combined stress at normal temperature',
  notes: `The fire checks reuse these equations, which are called here directly with each example's factors.
    E numbers are from AWC's _Structural Wood Design Examples_. All are second-hand, from the test suites of open engineering software.`,
  examples: [
    {
      title: 'E1.2a: 4x16 beam',
      figures: () => [figure('CL', 0.876, beam(3.5, 15.25, 375, 1500, 690_000).CL)],
    },
    stability('E1.4: 4x4 post', 0.232, 3.5, 120, 1450, 510_000),
    stability('E1.4: 6x6 post', 0.801, 5.5, 120, 525, 440_000),
    stability('E1.5a: 2x6 stud', 0.705, 5.5, 91.5, 1150 * 1.1 * 1.15, 510_000),
    {
      title: 'E1.6: tension and bending',
      figures: () =>
        [
          [1.6, 3180, 0.404, 0.612],
          [1.25, 2300, 0.509, 0.681],
          [0.9, 1420, 0.674, 0.803],
        ].flatMap(tie),
    },
    beamColumn('E1.7: 2x6 beam-column', 0.89, column(5.5, 108, 1550 * 1.6, 580_000), 170, 1607, 2160),
    {
      title: 'E1.8: biaxial bending',
      figures: () => [
        figure('NDS Eq. 3.9-3 at CD 1.6', 0.98, biaxial(1.6, 900, 120, 150)),
        figure('NDS Eq. 3.9-3 at CD 1.15', 1.04, biaxial(1.15, 900, 0, 150)),
        figure('NDS Eq. 3.9-3 at CD 0.9', 0.35, biaxial(0.9, 300, 0, 50)),
      ],
    },
    beamColumn('E1.9: 2x8 stud', 0.59, column(7.25, 228, 1350 * 1.6, 510_000), 483 / 10.875, 951, 1850),
    {
      title: 'Wood Design Focus, Winter 2004, Problem 10',
      figures: () => [figure('CL', 0.956, beam(5, 9.625, uniformLength(288, 9.625), 2300, 730_000).CL)],
    },
    beamColumn(
      'ENERCALC column verification',
      0.702,
      column(5.5, 144, 1350 * 1.1 * 1.6, 580_000),
      32.32,
      685.7,
      STUD_FB * beam(1.5, 5.5, 1.84 * 144, STUD_FB, 580_000).CL,
    ),
    {
      title: 'AWC presentation: glulam beam',
      figures: () => [figure("Fb', psi", 2584, 2400 * 1.15 * volumeFactor(21, 32, 12, 30.25, 5.125, 5, 20))],
    },
    stability('Tedds: 6x6 post', 0.84, 5.5, 96, 900, 580_000),
  ],
};
