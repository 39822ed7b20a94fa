import type { Project, Verification } from '@charline/project';
import { counted, type ProvisionItem } from '@charline/result';
import type { Item } from './item';

/** A project with a firm's verifications beside its own. */
export const withVerifications = (project: Project, firm: readonly Verification[]): Project =>
  firm.length > 0 ? { ...project, verifications: [...firm, ...(project.verifications ?? [])] } : project;

/**
 * Tells how an item stands. The latest check of what Charline now holds decides; of two on one day, a disagreement.
 * `amended` has the names of the figures that the project replaces.
 */
export function ledgerOf(verifications: readonly Verification[], amended: ReadonlySet<string>) {
  const checks = new Map<string, Verification[]>();
  const inOrder = verifications.toSorted(
    (one, other) => one.date.localeCompare(other.date) || Number(!!one.disagrees) - Number(!!other.disagrees),
  );
  for (const check of inOrder) checks.set(check.provision, [...(checks.get(check.provision) ?? []), check]);

  return (item: Item): ProvisionItem => {
    const all = checks.get(item.provision) ?? [];
    const current = all.findLast(({ digest }) => digest.toLowerCase() === item.digest);
    const last = current ?? all.at(-1);
    if (!last) return { ...item, verified: false, state: 'unverified' };
    const { by, date, printed, note, disagrees } = last;
    if (!current) return { ...item, verified: false, state: 'changed', by, date };
    const settled = item.amendment !== undefined && amended.has(item.amendment);
    const state = !disagrees ? 'verified' : settled ? 'amended' : 'disagrees';
    return { ...item, verified: state !== 'disagrees', state, by, date, printed, note };
  };
}

const disagreement = ({ holds, by, printed, amendment }: ProvisionItem): string => {
  const remedy = amendment
    ? `Add an amendment of "${amendment}"`
    : "Give the design's own value, or take a route that does not rest on it";
  return `${by} found that this disagrees with the printed standard${printed ? `, which has ${printed}` : ''}: ${holds} ${remedy}; until then the narrative is a draft.`;
};

/** What to tell the author of the items that disagree, and of those that have changed since they were checked. */
export function verificationWarnings(items: readonly ProvisionItem[]): string[] {
  const changed = items.filter(({ state }) => state === 'changed');
  const checkOf = ({ by, date }: ProvisionItem) => `${by} checked it on ${date}`;
  // One release may change many items, so they share a warning.
  const voided = [...new Set(changed.map(checkOf))].map((check) => {
    const own = changed.filter((item) => checkOf(item) === check);
    const citations = [...new Set(own.map(({ citation }) => citation))].join('; ');
    return `What Charline holds has changed since ${check}, so ${counted(own.length, 'item is', 'items are')} unverified again: ${citations}.`;
  });
  return [...items.filter(({ state }) => state === 'disagrees').map(disagreement), ...voided];
}
