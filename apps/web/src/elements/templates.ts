import { valueAt } from '@charline/input/problems';
import { inheriting } from '@charline/project/readers/inherit';
import { announceChange } from '../controls/Toast';
import { currentProject, setField } from '../project/store';
import { type Draft, draftsOf, freeId, idOf, textOf } from '../project/values';

/** What a maker's panel or a typical section states, as against where one element stands and what it carries. */
// prettier-ignore
const OF_THE_PRODUCT = [
  'product', 'manufacturer', 'grade', 'species', 'layup', 'width', 'depth', 'size', 'designation', 'spacing', 'joint',
  'designValues', 'minorDesignValues', 'volumeFactor', 'density', 'fireRetardantTreated', 'treatmentFactors',
];

export const templateOf = (element: Draft, { templates }: Draft): Draft | undefined =>
  draftsOf(templates).find(
    (template) =>
      idOf(template) !== '' &&
      idOf(template) === textOf(element.template ?? valueAt(element, ['ifc', 'type'])).trim(),
  );

/** An element with what its template gives. */
export function filledIn(element: Draft, project: Draft): Draft {
  const { id: _id, ...shared } = templateOf(element, project) ?? {};
  return inheriting(element, shared);
}

/** Moves the product of an element into a new template, in one step that can be undone. */
export function makeTemplate(element: Draft, index: number): void {
  const project = currentProject();
  const templates = draftsOf(project.templates);
  const id = freeId('T', templates);
  const fields = (shared: boolean) =>
    Object.fromEntries(Object.entries(element).filter(([name]) => OF_THE_PRODUCT.includes(name) === shared));
  setField([], {
    ...project,
    templates: [...templates, { id, ...fields(true) }],
    elements: draftsOf(project.elements).with(index, { ...fields(false), template: id }),
  });
  announceChange(`Its product is now the template ${id}, which other elements can name.`);
}
