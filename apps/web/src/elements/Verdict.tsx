import {
  counted,
  elementBasis,
  type ElementResult,
  governingCheck,
  governingRoute,
  headlineChecks,
  withinLimit,
} from '@charline/result';
import { StatusMark } from '../controls/StatusMark';
import { Ratio } from '../results/notes';
import { enduranceText, quantityText, requiredText } from '../results/phrases';
import { spoken } from '../wording';
import { openQuestions } from './open-questions';

/** The one sentence that best explains the status. */
function reasonOf(result: ElementResult): string | undefined {
  const { status, findings } = result;
  const [route, questions] = [governingRoute(result), openQuestions(result)];
  const check = governingCheck(route?.checks ?? []);
  if (status === 'satisfied') {
    const { conditions, assumptions } = elementBasis(result);
    const terms = conditions.length + assumptions.length > 0 ? ' on the terms below' : '';
    return `Every check that applies was made, and passes${terms}.`;
  }
  if (status === 'undetermined' && questions.length > 0)
    return `${counted(questions.length, 'fact is', 'facts are')} still needed.`;
  if (route?.status !== status) return findings.find((finding) => finding.status === status)?.message;
  if (status === 'needs-approval') return route.approvals[0]?.message;
  if (!check?.demand || withinLimit(check.ratio)) return route.reasons.at(-1)?.message;
  return `The ${check.id} check fails: ${quantityText(check.demand)} against a capacity of ${quantityText(check.capacity)}.`;
}

export function Verdict({ result }: { result: ElementResult }) {
  const route = governingRoute(result);
  const checks = result.status === 'undetermined' ? [] : headlineChecks(route?.checks ?? []);
  // The calculation stops at the end of its curve, where the element may still be standing.
  const outlasts = (route?.enduranceMinutes ?? 0) >= (route?.curve?.at(-1)?.minutes ?? Infinity);
  const { protectionMinutes } = result.required;
  return (
    <section className={`verdict ${result.status}`} aria-label="Verdict">
      <div className="verdict-head" role="status">
        <StatusMark status={result.status} />
        <p>{reasonOf(result)}</p>
      </div>
      <dl>
        <div>
          <dt>Required</dt>
          <dd>
            {requiredText(result.required)}
            {protectionMinutes > 0 && <small>{protectionMinutes} min from protection</small>}
          </dd>
        </div>
        <div className="route-name">
          <dt>Route</dt>
          <dd>{route?.title ?? 'None'}</dd>
        </div>
        {route?.enduranceMinutes !== undefined && (
          <div>
            <dt>Lasts</dt>
            <dd>
              {outlasts && '≥ '}
              {enduranceText(route.enduranceMinutes)}
            </dd>
          </div>
        )}
        {checks.map((check) => (
          <div key={check.id}>
            <dt>{spoken(check.id)} ratio</dt>
            <dd>
              <Ratio ratio={check.ratio} />
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
