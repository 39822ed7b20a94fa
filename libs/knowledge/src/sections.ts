import { type Edition, EDITIONS } from '@charline/project';
import { z } from 'zod';
import { knowledgeFile, provenanceFields } from './files';

/** The sections of the IBC whose number differs between editions. */
const renumbered = knowledgeFile(
  'ibc/sections.json',
  z.strictObject({
    ...provenanceFields,
    sections: z.array(
      z.strictObject({
        subject: z.string(),
        'IBC-2021': z.string(),
        'IBC-2024': z.string(),
        unconfirmed: z.array(z.enum(EDITIONS)).optional(),
      }),
    ),
  }),
);

const SECTION = /(?<![\d.])\d{3,4}(?:\.\d+)+/g;

/** A citation, written in the section numbers of the edition `from`, as `edition` numbers them. */
export function citedIn(edition: Edition, citation: string, from: Edition = 'IBC-2021') {
  const rowOf = (number: string) => renumbered().sections.find((row) => row[from] === number);
  const rows = (citation.match(SECTION) ?? []).flatMap((number) => rowOf(number) ?? []);
  return {
    citation: citation.replace(SECTION, (number) => rowOf(number)?.[edition] ?? number),
    ...(rows.some(({ unconfirmed }) => unconfirmed?.includes(edition)) && { unconfirmed: true }),
  };
}
