import { InputError } from '@charline/input';
import type { Amendment, Edition, Project, Verification } from '@charline/project';
import { readAmendments } from '@charline/requirements/code/amendments';
import { counted, type ProvisionItem } from '@charline/result';

/** What a completed worksheet makes of a project's file. */
export interface Recorded {
  /** All that the file is to hold: its own, less those that were checked again, and the worksheet's. */
  readonly verifications: readonly Verification[];
  /** To add: one for each figure of the IBC that disagrees, and whose printed value is given. */
  readonly amendments: readonly Amendment[];
  /** How many of the worksheet's rows were taken. */
  readonly taken: number;
  readonly warnings: readonly string[];
}

/** Why an amendment cannot be read; nothing where it can. */
function faultOf(amendment: Amendment, edition: Edition): string | undefined {
  try {
    readAmendments([amendment], edition);
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error.problems[0]?.message;
    throw error;
  }
}

/** Takes the rows of a worksheet that `items`, the project's list, has as they were checked. */
export function recordVerifications(
  project: Project,
  { items, edition }: { readonly items: readonly ProvisionItem[]; readonly edition: string },
  worksheet: readonly Verification[],
): Recorded {
  const own = project.verifications ?? [];
  const amended = readAmendments(project.amendments, edition as Edition);
  const isOf = (item: ProvisionItem) => (check: Verification) =>
    check.provision === item.provision && check.digest.toLowerCase() === item.digest;
  const warnings: string[] = [];
  const amendments: Amendment[] = [];
  const taken = items.flatMap((item) => {
    const rows = worksheet.filter(isOf(item));
    const check = rows.find(({ disagrees }) => disagrees) ?? rows.at(-1);
    if (!check && !item.verified && worksheet.some(({ provision }) => provision === item.provision))
      warnings.push(`${item.provision} has changed since the worksheet was written. Check it again.`);
    if (!check) return [];
    if (own.some((entry) => isOf(item)(entry) && entry.date > check.date)) {
      warnings.push(`The project holds a later check of ${item.provision}, which stands.`);
      return [];
    }
    if (check.disagrees && check.printed && item.amendment && !amended.has(item.amendment)) {
      const citation = `a check of the printed code by ${check.by}`;
      const amendment = { provision: item.amendment, value: check.printed, citation };
      const fault = faultOf(amendment, edition as Edition);
      if (fault) warnings.push(`${item.amendment} is not amended: ${fault}`);
      else amendments.push(amendment);
    }
    return [check];
  });
  const listed = new Set(items.map(({ provision }) => provision));
  const strays = worksheet.filter(({ provision }) => !listed.has(provision)).length;
  if (strays > 0)
    warnings.push(`Left out, as this project does not rest on them: ${counted(strays, 'checked row')}.`);
  const fresh = new Map(taken.map((check) => [check.provision, check]));
  const verifications = [...new Set([...own.map((entry) => fresh.get(entry.provision) ?? entry), ...taken])];
  return { verifications, amendments, taken: taken.length, warnings };
}
