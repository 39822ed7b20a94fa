import type { z } from 'zod';
import { constructionFields, KIND_ALIASES, PRODUCT_ALIASES } from './construction';
import { evidenceFields } from './evidence';
import { choice, field, group, KINDS, PRODUCTS, text } from './fields';
import { otherMethodFields } from './other-methods';
import { structureFields } from './structure';
import { useFields } from './use';

export const elementSchema = group('Element', {
  id: text().meta({ title: 'Id', description: 'The mark on the drawings; unique in the project.' }),
  name: field(text(), { title: 'Name', description: 'What the element is called in the narrative.' }),
  kind: choice(KINDS, KIND_ALIASES).meta({ title: 'Kind', description: 'What the element is.' }),
  product: field(choice(PRODUCTS, PRODUCT_ALIASES), { title: 'Product', description: 'What it is made of.' }),
  ...constructionFields,
  ...structureFields,
  ...useFields,
  ...otherMethodFields,
  ...evidenceFields,
});

/** An element as a project file spells it. */
export type ElementInput = z.input<typeof elementSchema>;

/** An element with its quantities as numbers. No default is filled in: an absent field is absent. */
export type Element = Readonly<z.output<typeof elementSchema>> & { readonly input: ElementInput };
