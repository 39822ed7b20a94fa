import type { Element } from '@charline/project';
import { type Doubt, finding, worstOf } from '@charline/requirements';
import {
  type ElementResult,
  type Finding,
  passes,
  requiredText,
  type Status,
  statusRank,
} from '@charline/result';

/**
 * Tries an element under each stricter reading that the file leaves open. One that it fares worse under is a question;
 * one that it passes anyway, at a higher rating, is a condition.
 */
export async function doubtFindings(
  element: Element,
  stated: { readonly status: Status; readonly leastMinutes: number },
  doubts: readonly Doubt[],
  judge: (reading: Element) => Promise<Pick<ElementResult, 'status' | 'required'>>,
): Promise<Finding[]> {
  const verdicts: Finding[] = [];
  for (const { note, ask, as } of doubts) {
    const { status, required } = await judge({ ...element, ...as });
    const message = `${note.message} The element passes either way; show it as rated ${requiredText(required)} if that reading is right.`;
    if (statusRank(status) > statusRank(stated.status))
      verdicts.push(finding('reading', 'undetermined', note, { missing: ask ? [ask] : [] }));
    else if (passes(status) && required.leastMinutes > stated.leastMinutes)
      verdicts.push(finding('reading', 'satisfied', note, { conditions: [{ ...note, message }] }));
  }
  const worst = worstOf(verdicts);
  return worst ? [{ ...worst, conditions: verdicts.flatMap(({ conditions }) => conditions) }] : [];
}
