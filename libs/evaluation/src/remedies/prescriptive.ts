import { partsPhrase, protectionPhrase, sectionPhrase } from '@charline/assemblies';
import { layersOf, type Part, prescriptiveItems } from '@charline/knowledge';
import { isExteriorWall } from '@charline/project';
import { type Route, showSize } from '@charline/result';
import type { RouteContext } from '@charline/routes';
import type { Option } from './option';

/** The framing and faces of the item that a route falls short of, where it is in those that the element differs. */
export function builtAsItem(
  { prescriptiveItem, checklist = [] }: Route,
  { element, code }: RouteContext,
): Option[] {
  const item = prescriptiveItems().find(
    (row) => row.table === prescriptiveItem?.table && row.item === prescriptiveItem.item,
  );
  if (!item) return [];
  const { size, spacing } = item.framing;
  const face = (field: string, parts: readonly Part[], name: string): Option => ({
    action: `${partsPhrase(parts, code.units)} on ${name}`,
    change: { [field]: protectionPhrase(layersOf(parts), 'us') },
  });
  const [wall, exterior] = [element.kind === 'wall', isExteriorWall(element)];
  const alike = wall && !exterior && !element.otherFace;
  const nominal = size && sectionPhrase({ size }, 'us');
  const mends: Record<string, Option | undefined> = {
    size: nominal ? { action: `${nominal} framing`, change: { size: nominal } } : undefined,
    spacing: {
      action: `framing at ${showSize(spacing, code.units)}`,
      change: { spacing: showSize(spacing) },
    },
    protection: face('protection', item.face, alike ? 'each face' : wall ? 'the first face' : 'the ceiling'),
    'far-face': alike
      ? undefined
      : face(exterior ? 'exteriorProtection' : 'otherFace', item.outside ?? item.face, 'the second face'),
  };
  const options = checklist.flatMap(({ id, state }) => (state === 'not-met' && mends[id]) || []);
  if (options.length === 0) return [];
  return [
    {
      action: `build it as item ${item.item} of Table ${item.table}, with ${options.map(({ action }) => action).join(' and ')}`,
      change: options.reduce((all, { change }) => ({ ...all, ...change }), {}),
    },
  ];
}
