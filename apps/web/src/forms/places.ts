import { type Path, valueAt } from '@charline/input/problems';
import { currentProject } from '../project/store';
import { entriesOf, idOf } from '../project/values';
import { go, hrefOf } from '../shell/address';
import { dotted } from './form';

/** How long to wait for a screen to draw the field. */
const PATIENCE_FRAMES = 120;

function nearestField(path: Path): HTMLElement | undefined {
  for (let steps = path.length; steps > 0; steps--) {
    const found = document.querySelector<HTMLElement>(
      `[data-field="${CSS.escape(dotted(path.slice(0, steps)))}"]`,
    );
    if (found) return found;
  }
  return undefined;
}

export function focusField(path: Path, frames = PATIENCE_FRAMES): void {
  requestAnimationFrame(() => {
    const field = nearestField(path);
    if (!field) return frames > 0 && focusField(path, frames - 1);
    for (let fold = field.closest('details'); fold; fold = fold.parentElement?.closest('details') ?? null)
      fold.open = true;
    field.scrollIntoView({ block: 'center' });
    (field.querySelector<HTMLElement>('input, select') ?? field.querySelector('button'))?.focus();
  });
}

/** An element's address is its id, or its place where the id does not single it out. */
export function elementHref(index: number): string {
  const elements = entriesOf(currentProject().elements);
  const id = idOf(elements[index]);
  return id && elements.findIndex((element) => idOf(element) === id) === index
    ? hrefOf('elements', id)
    : hrefOf('elements', undefined, new URLSearchParams({ row: `${index + 1}` }));
}

function hrefOfField([section, index = 0]: Path): string {
  if (section === 'elements') return elementHref(Number(index));
  if (section === 'templates') return hrefOf('templates');
  if (section === 'spaces') return hrefOf('building', 'spaces');
  if (section === 'tests') return hrefOf('project-tests', `${Number(index) + 1}`);
  if (section === 'departures') return hrefOf('submittal', 'departures');
  if (section === 'verifications') return hrefOf('submittal');
  if (section === 'schedule') return hrefOf('schedule');
  return hrefOf(['building', 'amendments', 'byOthers'].includes(`${section}`) ? 'building' : 'narrative');
}

/** Opens the screen that holds a field of the project, and puts the cursor in it. */
export function goToField(path: Path): void {
  go(hrefOfField(path));
  focusField(path);
}

const PROJECT_SECTIONS = ['building', 'spaces', 'tests', 'elements', 'amendments'];

/** The path of the field that a question names, such as `joint.gap` or `spaces[A].floorArea`. */
export function pathOfQuestion(field: string, owner: Path): Path {
  const steps = field.split(/[.[\]]+/).filter(Boolean);
  const [section = '', entry, ...rest] = steps;
  if (!PROJECT_SECTIONS.includes(section)) return [...owner, ...steps];
  if (section === 'building' || entry === undefined) return steps;
  const index = entriesOf(valueAt(currentProject(), [section])).findIndex((each) => idOf(each) === entry);
  if (index >= 0) return [section, index, ...rest];
  if (/^\d+$/.test(entry)) return [section, Number(entry), ...rest];
  return owner[0] === section ? [...owner, entry, ...rest] : [section];
}
