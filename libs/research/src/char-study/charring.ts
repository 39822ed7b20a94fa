import { type EquationName, equationSources } from '@charline/knowledge';
import { MM_PER_INCH } from '../equations';
import type { CharQuestion } from '@charline/project';
import {
  type CharModel,
  type CharPoint,
  measure,
  type Note,
  type Quantity,
  type UnitSystem,
} from '@charline/result';

/** A question with its defaults in place. */
export type Study = CharQuestion & { readonly times: readonly number[]; readonly units: UnitSystem };

export type Parameter = CharModel['parameters'][number];

/** One model, ready to be read at any time. Depths are in mm. */
export interface Charring extends Pick<CharModel, 'id' | 'title' | 'citation' | 'unconfirmed' | 'species'> {
  readonly parameters?: readonly Parameter[];
  readonly notes?: readonly Note[];
  readonly depth: (minutes: number) => number;
  readonly effectiveDepth?: (minutes: number) => number;
  /** Each limit that is passed at that time and depth, in a sentence. */
  readonly beyond?: (minutes: number, depth: number) => readonly (string | false | undefined)[];
  /** How much deeper the member's narrow faces char. */
  readonly narrowFace?: number;
}

export function sourceOf(id: EquationName): Pick<CharModel, 'id' | 'title' | 'citation' | 'unconfirmed'> {
  const { title, citation, status } = equationSources()[id];
  return { id, title, citation, unconfirmed: status === 'unconfirmed' };
}

export const millimetres = (value: number): Quantity => measure(value / MM_PER_INCH, 'in');

export const rateParameter = (label: string, perMinute: number, { units }: Study): Parameter => ({
  id: 'rate',
  label,
  quantity:
    units === 'si' ? { value: perMinute, unit: 'mm/min' } : measure((60 * perMinute) / MM_PER_INCH, 'in/h'),
});

/** What is left of the member when its wide faces have charred `depth` mm. */
function residual({ member }: Study, depth: number, narrowFace = 1): Partial<CharPoint> {
  if (!member) return {};
  const { exposed = ['top', 'bottom', 'left', 'right'] } = member;
  const left = (size: number, faces: readonly string[], across: number) => {
    const count = faces.filter((face) => exposed.some((open) => open === face)).length;
    return Math.max(0, size * MM_PER_INCH - count * depth * (across < size ? narrowFace : 1));
  };
  const width = left(member.width, ['left', 'right'], member.depth);
  const height = left(member.depth, ['top', 'bottom'], member.width);
  const gone = width === 0 || height === 0;
  return { residualWidth: millimetres(gone ? 0 : width), residualDepth: millimetres(gone ? 0 : height) };
}

/** A model at each time of the study. Outside its limits it gives no depth, and a note says why. */
export function tabulate(charring: Charring, fire: CharModel['fire'], study: Study): CharModel {
  const { depth, effectiveDepth, beyond, narrowFace, parameters = [], notes = [], ...source } = charring;
  const limits = new Set<string>();
  const points = study.times.map((minutes): CharPoint => {
    const charred = depth(minutes);
    const passed = beyond?.(minutes, charred).filter((limit) => typeof limit === 'string') ?? [];
    for (const limit of passed) limits.add(limit);
    if (passed.length > 0) return { minutes };
    return {
      minutes,
      charDepth: millimetres(charred),
      effectiveCharDepth: effectiveDepth && millimetres(effectiveDepth(minutes)),
      ...residual(study, charred, narrowFace),
    };
  });
  return {
    ...source,
    fire,
    parameters,
    points,
    notes: [...notes, ...[...limits].map((message) => ({ message }))],
  };
}
