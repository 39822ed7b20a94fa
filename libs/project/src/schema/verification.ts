import type { z } from 'zod';
import { day } from './day';
import { field, flag, group, text } from './fields';

export const verificationSchema = group('Verification', {
  provision: text().meta({ title: 'Provision', description: 'The item, as charline verify names it.' }),
  digest: text().meta({ title: 'Digest', description: 'Of what Charline held when it was checked.' }),
  by: text().meta({ title: 'Checked by', description: 'Who compared it with the printed standard.' }),
  date: day().meta({ title: 'Date checked', description: 'The day, as 2026-05-04.' }),
  disagrees: field(flag(), {
    title: 'Disagrees',
    description: 'The printed standard says otherwise. The narrative is a draft until the value is amended.',
  }),
  printed: field(text(), { title: 'Printed value', description: 'What the printed standard has instead.' }),
  note: field(text(), { title: 'Note', description: 'A page, a printing or an erratum.' }),
});
export type Verification = Readonly<z.output<typeof verificationSchema>>;
