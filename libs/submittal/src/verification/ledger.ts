import type { Project, Verification } from '@charline/project';
import type { ProvisionItem } from '@charline/result';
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

/** What to tell the author of an item that has changed since it was checked, or that disagrees. */
export function verificationWarning({
  state,
  holds,
  by,
  date,
  printed,
  amendment,
}: ProvisionItem): string | undefined {
  if (state === 'changed')
    return `This has changed since ${by} checked it on ${date}, and is unverified again: ${holds}`;
  if (state !== 'disagrees') return undefined;
  const remedy = amendment
    ? `Add an amendment of "${amendment}"`
    : "Give the design's own value, or take a route that does not rest on it";
  return `${by} found that this disagrees with the printed standard${printed ? `, which has ${printed}` : ''}: ${holds} ${remedy}; until then the narrative is a draft.`;
}
