import { type DocumentNode, Kind, type SelectionNode, type SelectionSetNode } from 'graphql';
import { REQUEST_LIMITS } from '../limits';
import { Refusal } from '../refusal';

function within(count: number, most: number, what: string): void {
  if (count > most)
    throw new Refusal('LIMIT_EXCEEDED', `The query has more than the limit of ${most} ${what}.`);
}

/**
 * The fields and aliases of a document with its fragments expanded; throws past a limit.
 * It runs before validation, whose time grows with the square of the fields.
 */
export function measure({ definitions }: DocumentNode): { fields: number; aliases: number } {
  const fragments = new Map(
    definitions.flatMap((node) => (node.kind === Kind.FRAGMENT_DEFINITION ? [[node.name.value, node]] : [])),
  );
  const reached = new Set<string>();
  let [fields, aliases] = [0, 0];

  function select(node: SelectionNode, depth: number, open: readonly string[]): void {
    within(++fields, REQUEST_LIMITS.fields, 'fields and fragments');
    if (node.kind === Kind.INLINE_FRAGMENT) return walk(node.selectionSet, depth, open);
    const name = node.name.value;
    if (node.kind === Kind.FRAGMENT_SPREAD) return expand(name, depth, open);
    within(depth, REQUEST_LIMITS.depth, 'levels of depth');
    if (node.alias) within(++aliases, REQUEST_LIMITS.aliases, 'aliases');
    walk(node.selectionSet, depth + 1, open);
  }

  function walk(set: SelectionSetNode | undefined, depth: number, open: readonly string[]): void {
    for (const node of set?.selections ?? []) select(node, depth, open);
  }

  function expand(name: string, depth: number, open: readonly string[]): void {
    reached.add(name);
    // A fragment that spreads itself is for validation to report.
    if (!open.includes(name)) walk(fragments.get(name)?.selectionSet, depth, [...open, name]);
  }

  for (const node of definitions) if (node.kind === Kind.OPERATION_DEFINITION) walk(node.selectionSet, 1, []);
  for (const node of definitions) {
    if (node.kind !== Kind.FRAGMENT_DEFINITION) continue;
    const counted = reached.has(node.name.value) && fragments.get(node.name.value) === node;
    if (!counted) walk(node.selectionSet, 1, []);
  }
  return { fields, aliases };
}
