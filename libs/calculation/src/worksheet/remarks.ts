import type { Missing, Note } from '@charline/result';
import { cite, type Clause, type Wording } from './clauses';

/** A note whose clause is not yet worded for an edition. */
export interface Remark {
  readonly message: string;
  readonly clause?: Clause;
  readonly unconfirmed?: boolean;
  readonly routine?: boolean;
  readonly tabulated?: Note['tabulated'];
}

/** The clause that a remark rests on. */
export type Source = Pick<Remark, 'unconfirmed'> & { readonly clause: Clause };

/** What a part of a calculation has to say besides its numbers. */
export interface Remarks {
  readonly conditions?: readonly (Remark | false | undefined)[];
  readonly assumptions?: readonly (Remark | false | undefined)[];
  readonly warnings?: readonly (Remark | false | undefined)[];
}

/** What stands between a calculation's checks and a pass. */
export interface Obstacles {
  readonly missing?: readonly Missing[];
  /** Limits of the method that the element is past. Those of a section hold only once it chars. */
  readonly limits?: readonly Remark[];
}

export const noteOf = (
  { message, clause, unconfirmed, routine, tabulated }: Remark,
  { edition }: Wording,
): Note => ({
  message,
  citation: clause && cite(clause, edition),
  unconfirmed,
  routine,
  ...(tabulated && { tabulated }),
});

/** The remarks as notes of each kind, each said once. */
export function notesOf(all: readonly Remarks[], wording: Wording): Record<keyof Remarks, Note[]> {
  const notes = (kind: keyof Remarks) => {
    const said = new Map<string, Note>();
    for (const remarks of all)
      for (const remark of remarks[kind] ?? []) if (remark) said.set(remark.message, noteOf(remark, wording));
    return [...said.values()];
  };
  return { conditions: notes('conditions'), assumptions: notes('assumptions'), warnings: notes('warnings') };
}
