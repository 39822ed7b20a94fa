import { layerMinutes, protectionMinutes } from '@charline/knowledge';
import type { Element } from '@charline/project';
import type { Code } from '@charline/requirements';
import { type Check, type Note, show, showRatio, withinLimit } from '@charline/result';
import { facesOf, isTallTimber, outsideUnstated, secondFaceUnstated, weakestFace } from '../faces';
import type { RouteContext } from '../route';
import { type Clause, CLAUSES, cite } from './clauses';
import type { Remarks } from './model';
import { GREATEST_SLENDERNESS } from './normal';
import { quantityOf, type Remark, type Term } from './term';

export const noteOf = ({ message, clause, unconfirmed, routine }: Remark, { edition }: Code): Note => ({
  message,
  citation: clause && cite(clause, edition),
  unconfirmed,
  routine,
});

/** The remarks of one kind as notes, each said once. */
export function notesOf(all: readonly Remarks[], kind: keyof Remarks, code: Code): Note[] {
  const notes: Note[] = [];
  for (const remarks of all)
    for (const remark of remarks[kind] ?? []) {
      if (!remark) continue;
      const said = notes.findIndex(({ message }) => message === remark.message);
      notes[said < 0 ? notes.length : said] = noteOf(remark, code);
    }
  return notes;
}

/** What the values of a calculation assume, and which of them nobody has confirmed. */
export function originRemarks(terms: readonly Term[], { edition, units }: Code): Remarks {
  const assumptions: Remark[] = [];
  const warnings: Remark[] = [];
  for (const term of terms) {
    if (!term.origin) continue;
    const { assumption, table } = term.origin;
    if (assumption && !Number.isNaN(term.value))
      assumptions.push({
        ...assumption,
        message: assumption.message.replace('{}', () => show(quantityOf(term), units)),
      });
    if (table?.status === 'unconfirmed')
      warnings.push({
        message:
          'The design values of this grade are unconfirmed. Check them against the printed table, or give designValues.',
        clause: table.citation,
        unconfirmed: true,
      });
    else if (table && table.editions[edition] !== 'confirmed')
      assumptions.push({
        message:
          'The design values are from another edition of the NDS Supplement, and are taken to be unchanged.',
        routine: true,
        clause: table.citation,
        unconfirmed: true,
      });
  }
  return { assumptions, warnings };
}

/** What requires a connection to be protected. IBC 2304.10.1 names three construction types and no other. */
export const connectionClause = (code: Code): Pick<Remark, 'unconfirmed'> & { clause: Clause } =>
  isTallTimber(code)
    ? { clause: CLAUSES.tallTimberConnection }
    : { clause: CLAUSES.connection, unconfirmed: true };

/** What the second face of a wall is taken to have, where the element does not say. */
function secondFaceRemarks(context: RouteContext): Remarks {
  if (!secondFaceUnstated(context) || protectionMinutes(context.element) === 0) return {};
  if (!outsideUnstated(context))
    return {
      conditions: [{ message: 'Put the protection on both faces of the wall.', clause: 'IBC 703.2.1.1' }],
      assumptions: [{ message: 'With no otherFace given, both faces of the wall have the same protection.' }],
    };
  const { minutes } = weakestFace(context);
  const message = `Give the outside face at least ${minutes} min of noncombustible protection.`;
  return {
    conditions: [minutes > 0 && { message, clause: 'IBC 705.5, 722.7' }],
    assumptions: [
      {
        message: `With no exteriorProtection given, the outside face is taken ${minutes > 0 ? `to have ${minutes} min of protection` : 'to be bare'}.`,
      },
    ],
  };
}

export function protectionRemarks(context: RouteContext): Remarks {
  const { protection, testedProtection } = context.element;
  const layers = facesOf(context).flatMap((face) => face.layers ?? []);
  const { conditions = [], assumptions = [] } = secondFaceRemarks(context);
  return {
    conditions: [
      testedProtection && {
        message:
          'Install the tested protection, which must be noncombustible, on each face that the fire can reach, as in the test that gave its time.',
        clause: 'IBC 703.6',
      },
      layers.some((layer) => layerMinutes(layer) > 0) && {
        message:
          'Fix the Type X board directly to the timber on each face that the fire can reach, with the fasteners and joints of IBC 722.7.2.',
        routine: true,
        clause: 'IBC 722.7.2',
      },
      ...conditions,
    ],
    assumptions: [
      !protection &&
        !testedProtection && {
          message: 'No protection is given, so the timber is taken to be bare.',
          routine: true,
        },
      ...assumptions,
    ],
    warnings: [
      layers.some((layer) => layerMinutes(layer) === 0) && {
        message:
          'Only Type X board of 1/2 in or more earns protection time. The other layers are not counted.',
        clause: CLAUSES.protection,
      },
    ],
  };
}

function normalFailure({ id, normalRatio }: Check): Remark {
  const fails = `The ${id} check fails at normal temperature`;
  if (normalRatio) return { message: `${fails}, with a ratio of ${showRatio(normalRatio)}.` };
  if (id === 'combined') return { message: `${fails}: the member buckles.` };
  const [measure, clause] =
    id === 'bending' ? ['RB', CLAUSES.beamStability] : ['le/d', CLAUSES.columnStability];
  return {
    message: `${fails}: its slenderness ${measure} is over the limit of ${GREATEST_SLENDERNESS}.`,
    clause,
  };
}

export function methodRemarks(element: Element, checks: readonly Check[], { edition }: Code): Remarks {
  const overloaded = checks.filter(
    ({ normalRatio }) => normalRatio !== undefined && !withinLimit(normalRatio),
  );
  const byFds = checks.some(({ id }) => id === 'shear' || id === 'bearing' || id === 'joint');
  return {
    assumptions: [
      edition === 'IBC-2021' &&
        byFds && {
          message:
            'Shear, bearing and joints follow the AWC Fire Design Specification, which the 2018 NDS does not reference.',
          routine: true,
        },
      element.loads?.superimposedDead !== undefined && {
        message:
          'The self-weight added is that of the timber alone; topping and protection are within the superimposed dead load.',
      },
      element.kind === 'wall' && { message: 'The fire is on one face of the wall at a time.', routine: true },
    ],
    warnings: overloaded.map(normalFailure),
  };
}

export function failureOf({ id, ratio, demand, capacity, citation }: Check, { units }: Code): Note {
  const nothing = id === 'combined' ? 'the charred section buckles' : 'nothing is left to carry the load';
  const figures = demand && capacity ? `${show(demand, units)} against ${show(capacity, units)}, ` : '';
  return {
    message: `The ${id} check fails: ${ratio === null ? nothing : `${figures}a ratio of ${showRatio(ratio)}`}.`,
    citation,
  };
}
