import type { z } from 'zod';
import type { BoardTimes } from '../quantities/notation';
import { constructionFields, KIND_ALIASES, PRODUCT_ALIASES } from './construction';
import { evidenceFields } from './evidence';
import { choice, field, group, KINDS, PRODUCTS, text } from './fields';
import { ifcFields } from './ifc';
import { placeFields } from './levels';
import { otherMethodFields } from './other-methods';
import { structureFields } from './structure';
import { useFields } from './use';

export const elementSchema = group('Element', {
  id: text().meta({ title: 'Id', description: 'The mark on the drawings; unique in the project.' }),
  name: field(text(), { title: 'Name', description: 'What the element is called in the narrative.' }),
  kind: choice(KINDS, KIND_ALIASES).meta({ title: 'Kind', description: 'What the element is. Required, unless its template gives it.', required: false }),
  product: field(choice(PRODUCTS, PRODUCT_ALIASES), { title: 'Product', description: 'What it is made of.' }),
  template: field(text(), { title: 'Template', description: 'Id of the template that gives the fields it lacks.' }),
  ...constructionFields,
  ...structureFields,
  ...useFields,
  ...placeFields,
  ...otherMethodFields,
  ...evidenceFields,
  ...ifcFields,
});

const { id, kind, template, ifc, ...sharedFields } = elementSchema.shape;

export const templateSchema = group('Template', {
  id: text().meta({ title: 'Id', description: 'What elements call it; in a schedule or model, their type name.' }),
  kind: field(kind, { title: 'Kind', description: 'The kind of an element that states none.' }),
  ...sharedFields,
});

/** An element as a project file spells it. */
export type ElementInput = z.input<typeof elementSchema>;

/**
 * An element with its quantities as numbers. No default is filled in: an absent field is absent.
 * `input` spells it as the file does, with what its template gives.
 */
export type Element = Readonly<z.output<typeof elementSchema>> & { readonly input: ElementInput; readonly localTimes?: BoardTimes };
