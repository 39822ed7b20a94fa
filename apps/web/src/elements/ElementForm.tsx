import { type Path, type Problem, valueAt } from '@charline/input/problems';
import { PANEL_KINDS } from '@charline/project/schema/kinds';
import type { ElementResult } from '@charline/result';

import { announceChange } from '../controls/Toast';
import { applies, dotted, type Field, type Form, FormContext, sortOf } from '../forms/form';
import { elementHref, pathOfQuestion } from '../forms/places';
import { Sections } from '../forms/Sections';
import { useProjectField, useSuggestions } from '../forms/vocabulary';
import { setField, typeField, useProject } from '../project/store';
import { type Draft, draftsOf, entriesOf, idOf, textOf } from '../project/values';
import { go } from '../shell/address';
import { ELEMENT_LAYOUT } from './layout';
import { openQuestions } from './open-questions';
import { filledIn } from './templates';

interface Props {
  readonly element: Draft;
  readonly index: number;
  readonly result?: ElementResult;
  readonly problems: readonly Problem[];
}

/** The fields of a balcony or other projection, which go by what an element serves as and not by its kind. */
function shownByUse({ servesAs }: Draft): Form['shown'] {
  const projects = entriesOf(servesAs).some((use) => /balcon|projection/i.test(textOf(use)));
  return { projection: projects, sprinklered: projects, ...(projects && { fireSeparationDistance: true }) };
}

/** Changes the kind or the product, and clears what has no meaning for the new one. */
function changeSort(group: Field, path: Path, element: Draft): void {
  const sort = { ...sortOf(group, element), shown: shownByUse(element) };
  const dropped = (group.fields ?? []).filter((field) => field.name in element && !applies(field, sort));
  const kept = Object.entries(element).filter(
    ([name, value]) => value !== undefined && !dropped.some((field) => field.name === name),
  );
  setField(path, Object.fromEntries(kept));
  if (dropped.length > 0)
    announceChange(`Cleared what no longer applies: ${dropped.map(({ title }) => title).join(', ')}.`);
}

export function ElementForm({ element, index, result, problems }: Props) {
  const group = useProjectField('elements');
  const project = useProject();
  const path = ['elements', index];
  const whole = filledIn(element, project);
  // A file may say girder or LVL, which only the server can name as a kind or a product.
  const { kind = result?.kind, product = whole.product ? result?.product : undefined } = sortOf(group, whole);
  const form: Form = {
    root: project,
    problems,
    kind,
    product,
    shown: shownByUse(whole),
    inherited: (at) => valueAt(whole, at.slice(path.length)),
    wanted: result && openQuestions(result).map(({ field }) => dotted(pathOfQuestion(field, path))),
    suggestions: {
      ...useSuggestions(product, whole),
      template: draftsOf(project.templates).map(idOf),
      shieldedBy: draftsOf(project.elements)
        .filter((other) => PANEL_KINDS.some((panel) => panel === filledIn(other, project).kind))
        .map(idOf),
      route: result?.routes.filter(({ status }) => status !== 'not-applicable').map(({ id }) => id),
      testsReviewed: [...new Set(result?.routes.flatMap(({ test }) => test?.id ?? []))],
    },
    set(at, value) {
      const [, , name] = at;
      if (name === 'kind' || name === 'product') changeSort(group, path, { ...element, [name]: value });
      else setField(at, value);
    },
    type(at, value) {
      typeField(at, value);
      if (at[2] === 'id') go(elementHref(index), 'replaceState');
    },
  };
  return (
    <FormContext value={form}>
      <Sections group={group} path={path} layout={ELEMENT_LAYOUT} />
    </FormContext>
  );
}
