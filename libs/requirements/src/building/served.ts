// Which elements serve as the separations that the levels call for.
import type { Element } from '@charline/project';
import { type Separation, storiesText } from '@charline/result';
import type { Code } from '../code/code';
import { placed, storiesOfElement } from './placement';
import { namesBoth, type Need, separationCell, separationsNeeded } from './separations';

/** Whether an element is held to at least what a separation needs, wherever it stands. */
function servesAs(element: Element, need: Need, code: Code): boolean {
  const { kind, groups, room, servesAs: use, minutes } = need;
  const { building = {} } = code.project;
  const uses: readonly string[] = element.servesAs ?? [];
  if (room) return element.encloses === room;
  if (element.kind !== kind) return false;
  const [first, second] = groups;
  if (!first || !second) return uses.includes(use);
  const cell = separationCell([first, second], building.sprinklers === 'NFPA-13' ? 'S' : 'NS', code);
  if (
    uses.includes('occupancy-separation') &&
    60 * Number(cell?.value) >= minutes &&
    namesBoth(element.separates ?? building.occupancy ?? [], need)
  )
    return true;
  // A unit separation is taken to lie between units, unless it says otherwise or gives its stories.
  const beside = element.separates
    ? namesBoth(element.separates, need)
    : storiesOfElement(element).length > 0;
  return use === 'unit-separation' && uses.includes(use) && beside;
}

/** Each separation with the elements that serve as it. Stories that are served alike share an entry. */
export async function separationsOf(code: Code): Promise<Separation[]> {
  const needs = (await separationsNeeded(code)).filter(({ minutes }) => minutes < Infinity);
  const panels =
    needs.length > 0 ? code.project.elements.filter(({ kind }) => kind === 'floor' || kind === 'wall') : [];
  const elements = await Promise.all(panels.map(async (panel) => (await placed(panel, code)).element));
  const entries = new Map<string, { need: Need; ids: string[]; stories: Set<number> }>();
  for (const need of needs) {
    const serving = elements
      .filter((element) => servesAs(element, need, code))
      .map((element) => ({ id: element.id, stories: storiesOfElement(element) }));
    for (const story of need.stories) {
      const ids = serving
        .filter(({ stories }) => stories.length === 0 || stories.includes(story))
        .map(({ id }) => id);
      const key = JSON.stringify([need.note.message, need.minutes, ids]);
      const entry = entries.get(key) ?? { need, ids, stories: new Set() };
      entries.set(key, entry);
      entry.stories.add(story);
    }
  }
  return [...entries.values()].map(({ need: { subject, kind, note, minutes }, ids, stories }) => ({
    subject,
    message: `${note.message}, ${kind === 'floor' ? 'under' : 'on'} ${storiesText([...stories])}`,
    minutes,
    citation: note.citation,
    ...(note.unconfirmed && { unconfirmed: true }),
    elements: ids,
  }));
}
