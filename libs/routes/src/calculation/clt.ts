import { cltValues } from '@charline/knowledge';
import { type CltLayer, depthOf, remainder, residualLayers, strongestSections } from '@charline/mechanics';
import { measure } from '@charline/result';
import { burntAway } from './buckling';
import { cltStrip, type Laminations } from './clt-strip';
import { type Char, cltChar, IN_FIRE, type Strength } from './fire';
import { LAYUP, sizeOf } from './loads';
import { RESIDUAL } from './member-bending';
import type { Burning, Loaded, Remarks, Residual, SectionFields, Shape } from './model';
import { stripTrials } from './strip';
import { constant, number } from './term';
import { type Trial, worstRatio } from './trial';
import { found, VALUES, valueSource } from './values';

/** The least ratio of the minor laminations' E to the major's in PRG 320 Table A1. */
const LEAST_MINOR_E_SHARE = 0.7;
/** From a mean stiffness to one for stability. NDS Commentary C10.4.1. */
const STABILITY_SHARE = 0.5184;
const MAJOR_BENDING = number(0.85);
const MINOR_E = {
  assumption: {
    message:
      'The cross plies have 0.7 of the E of the others, the least share in PRG 320. Give minorDesignValues for their own.',
    routine: true,
  },
};
const ANY_E = {
  assumption: {
    message: 'With no E given, {} stands in: it does not affect bending strength.',
    routine: true,
  },
};
const E_FROM_EMIN = {
  assumption: {
    message: 'With no E given, it is taken as {}: the least that gives the Emin given.',
    routine: true,
  },
};
const FS_FROM_FV = { message: 'Rolling shear strength is taken as a third of the Fv given.', routine: true };

function laminationsOf(element: SectionFields): Laminations {
  const { designValues, minorDesignValues } = element;
  const lookup = cltValues(element);
  const table = found(lookup);
  const major = { own: designValues, row: table?.major, value: valueSource(lookup, !!designValues) };
  const minor = {
    own: minorDesignValues,
    row: table?.minor,
    value: valueSource(lookup, !!(designValues ?? minorDesignValues), 'minorDesignValues'),
  };
  const [along, across] = element.spanDirection === 'minor' ? [minor, major] : [major, minor];
  // Buckling rests on Emin and on the ratio of the moduli alone, so any E that gives this Emin serves.
  const implied = (along.own?.E ?? along.row?.E) ? undefined : designValues?.Emin;
  const E = implied
    ? VALUES.given('E', 'psi', 'Modulus of elasticity', implied / STABILITY_SHARE, E_FROM_EMIN)
    : along.value('E', 'E', along.own?.E, along.row?.E);
  const relativeE = Number.isNaN(E.value)
    ? VALUES.given('E', 'psi', 'Modulus of elasticity', 1.4e6, ANY_E)
    : E;
  const crossE = across.value('E', 'E_x', across.own?.E, across.row?.E);
  const rolling = across.own?.Fs ?? along.own?.Fs;
  const third =
    rolling === undefined && designValues?.Fv
      ? Math.min(designValues.Fv / 3, across.row?.Fs ?? Infinity)
      : undefined;
  return {
    Fb: along.value('Fb', 'F_b', along.own?.Fb, along.row?.Fb),
    Fc: along.value('Fc', 'F_c', along.own?.Fc, along.row?.Fc),
    Fs: major.value('Fs', 'F_s', rolling ?? third, across.row?.Fs, third ? FS_FROM_FV : undefined),
    E,
    relativeE,
    crossE: Number.isNaN(crossE.value)
      ? VALUES.given(
          'E_x',
          'psi',
          'Modulus of the cross plies',
          LEAST_MINOR_E_SHARE * relativeE.value,
          MINOR_E,
        )
      : (crossE.topic ?? VALUES).given(
          'E_x',
          'psi',
          'Modulus of the cross plies',
          crossE.value,
          crossE.origin,
        ),
    bendingFactor: along === major ? MAJOR_BENDING : undefined,
    stabilityShare: number(Math.min(STABILITY_SHARE, (designValues?.Emin ?? Infinity) / relativeE.value)),
  };
}

/** Some of the layers that are left, and their checks. */
interface Tried {
  readonly layers: readonly CltLayer[];
  readonly trials: Trial[];
}

const REMARKS: readonly Remarks[] = [
  {
    conditions: [
      { message: 'CLT must be made and labeled to ANSI/APA PRG 320.', clause: 'IBC 2303.1.4', routine: true },
    ],
  },
];

/** The layup is from the fire side, which for a wall may be either. */
export function layeredSection(fields: SectionFields): Burning {
  const { layup = [] } = fields;
  const size = sizeOf(fields);
  const values = laminationsOf(fields);
  const thicknesses = layup.map(({ thickness }) => thickness);
  const spanning = fields.spanDirection ?? 'major';
  const plies = layup
    .map(({ thickness, direction }) => ({ thickness, parallel: direction === spanning }))
    .reverse();
  const skipped = depthOf(
    plies.slice(
      0,
      Math.max(
        0,
        plies.findIndex(({ parallel }) => parallel),
      ),
    ),
  );
  const depth = skipped > 0 ? constant('h_s', 'in', size.depth.value - 2 * skipped) : size.depth;

  function shapeOf(char: Char, layers: readonly CltLayer[]): Shape {
    const whole = size.depth.value;
    const counted = skipped + depthOf(layers);
    let below = 0;
    const slices = layup.map(({ thickness, direction }) => {
      below += thickness;
      return {
        material: direction,
        thickness: measure(thickness, 'in'),
        counted: direction === spanning && whole - below < counted - 1e-9,
      };
    });
    return {
      form: 'panel',
      exposed: ['bottom'],
      width: 12,
      depth: whole,
      residualWidth: 12,
      residualDepth: Math.max(0, whole - char.effective.value),
      plies: slices,
    };
  }

  function residual(char: Char): Residual {
    const left = RESIDUAL.work('h_r', 'in', 'Depth left', remainder, size.depth, char.effective);
    const all = residualLayers(plies, char.effective.value, fields.plies === 'whole');
    const candidates = strongestSections(all, values.relativeE.value, values.crossE.value).map((layers) => ({
      layers,
      strip: cltStrip({ values, depth }, layers, left),
    }));
    function strongest(loaded: Loaded, strength: Strength): Tried {
      let best: Tried | undefined;
      for (const { layers, strip } of candidates) {
        const trials = stripTrials(loaded, strip, strength);
        if (!best || worstRatio(trials) < worstRatio(best.trials)) best = { layers, trials };
      }
      return (
        best ?? { layers: all, trials: layup.length > 0 ? burntAway(loaded.actions, false, [left]) : [] }
      );
    }
    return {
      char,
      trials: (loaded, strength) => strongest(loaded, strength).trials,
      shape: (loaded) => shapeOf(char, strongest(loaded, IN_FIRE).layers),
    };
  }

  return {
    size,
    missing: layup.length > 0 ? [] : [LAYUP],
    thickness: size.depth,
    char: (time) => cltChar(thicknesses, time),
    residual,
    remarks: () => REMARKS,
  };
}
