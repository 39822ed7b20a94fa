import { layerMinutes, protectionMinutes } from '@charline/knowledge';
import type { Element } from '@charline/project';
import type { Code } from '@charline/requirements';
import { type Check, type Note, show, showRatio, withinLimit } from '@charline/result';
import { CLAUSES, cite } from './clauses';
import type { Remarks } from './model';
import { quantityOf, type Remark, type Term } from './term';

export const noteOf = ({ message, clause, unconfirmed }: Remark, { edition }: Code): Note => ({
  message,
  citation: clause && cite(clause, edition),
  unconfirmed,
});

/** The remarks of one kind as notes, each said once. */
export function notesOf(all: readonly Remarks[], kind: keyof Remarks, code: Code): Note[] {
  const notes = new Map<string, Note>();
  for (const remarks of all)
    for (const remark of remarks[kind] ?? []) if (remark) notes.set(remark.message, noteOf(remark, code));
  return [...notes.values()];
}

/** What the values of a calculation assume, and which of them nobody has confirmed. */
export function originRemarks(terms: readonly Term[], { edition, units }: Code): Remarks {
  const assumptions: Remark[] = [];
  const warnings: Remark[] = [];
  for (const term of terms) {
    const { assumption, table } = term.origin ?? {};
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
        clause: table.citation,
        unconfirmed: true,
      });
  }
  return { assumptions, warnings };
}

export function protectionRemarks(element: Element): Remarks {
  const { protection, testedProtection, kind } = element;
  const faces = kind === 'wall' ? 'each face of the wall that the fire can reach' : 'every exposed face';
  return {
    conditions: [
      testedProtection && {
        message: `Install the tested protection on ${faces}, as its report describes.`,
        clause: 'IBC 703.6',
      },
      !testedProtection &&
        protectionMinutes(element) > 0 && {
          message: `Fasten and finish the Type X board on ${faces} as IBC 722.7.2 requires.`,
          clause: 'IBC 722.7.2',
        },
    ],
    assumptions: [!protection && !testedProtection && { message: 'The timber has no protection.' }],
    warnings: [
      protection?.some((layer) => layerMinutes(layer) === 0) && {
        message:
          'Only Type X board of 1/2 in or more earns protection time. The other layers are not counted.',
        clause: CLAUSES.protection,
      },
    ],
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
        },
      element.loads?.superimposedDead !== undefined && {
        message:
          'The self-weight added is that of the timber alone; topping and protection are within the superimposed dead load.',
      },
      element.kind === 'wall' && { message: 'The fire is on one face of the wall at a time.' },
    ],
    warnings: overloaded.map(({ id, normalRatio }) => ({
      message: `The ${id} check fails at normal temperature${normalRatio ? `, with a ratio of ${showRatio(normalRatio)} at normal load duration` : ''}.`,
    })),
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
