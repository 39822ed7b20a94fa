import {
  counted,
  type ElementResult,
  governingCheck,
  type Reference,
  type Route,
  statusRank,
} from '@charline/result';
import { Card } from '../controls/Card';
import { Fold } from '../controls/Fold';
import { StatusMark } from '../controls/StatusMark';
import { comparisonHref } from '../leads/address';
import { NextSteps } from '../leads/NextSteps';
import { Citation, Notes, Ratio } from '../results/notes';
import { enduranceText } from '../results/phrases';
import { Cited, RouteDetail, TestLink } from '../results/RouteDetail';
import { Steps } from '../results/tables';

interface Props {
  readonly result: ElementResult;
  readonly index: number;
}

function RouteRow({ route, result, index }: Props & { route: Route }) {
  const check = governingCheck(route.checks);
  return (
    <Fold
      className="listed"
      open={route.id === result.governing}
      title={
        <>
          <StatusMark status={route.status} />
          <span>
            <strong>{route.title}</strong>{' '}
            {route.id === result.recommended && <span className="tag strong">recommended</span>}{' '}
            <Citation {...route} />
          </span>
        </>
      }
      aside={check && <Ratio ratio={check.ratio} />}
    >
      {route.test && <Cited test={route.test} />}
      <RouteDetail route={route} index={index} basisShown={route.id === result.governing} />
    </Fold>
  );
}

export function Routes({ result, index }: Props) {
  const rank = (route: Route) => (route.id === result.governing ? -1 : statusRank(route.status));
  const open = result.routes
    .filter(({ status }) => status !== 'not-applicable')
    .sort((one, other) => rank(one) - rank(other));
  const closed = result.routes.filter(({ status }) => status === 'not-applicable');
  return (
    <Card title="Routes">
      {result.comparison && <p>{result.comparison}</p>}
      <div>
        {open.map((route) => (
          <RouteRow key={route.id} route={route} result={result} index={index} />
        ))}
        {closed.length > 0 && (
          <Fold
            className="listed"
            title={
              <>
                <StatusMark status="not-applicable" />
                <span>{counted(closed.length, 'route')}, and why</span>
              </>
            }
          >
            <ul className="notes">
              {closed.map((route) => (
                <li key={route.id}>
                  <strong>{route.title}.</strong> {route.reasons.map(({ message }) => message).join(' ')}{' '}
                  <Citation {...route} />
                </li>
              ))}
            </ul>
          </Fold>
        )}
      </div>
    </Card>
  );
}

export function Leads({ result: { id, leads }, index }: Props) {
  if (leads.length === 0) return null;
  return (
    <Card title="Tests worth looking up" aside="Close, but too little is on record to compare">
      <div>
        {leads.map((lead) => (
          <Fold key={lead.id} className="listed" title={lead.title}>
            <p>
              {lead.message} <TestLink id={lead.id} title="Open the record" />
            </p>
            <Notes title="To look up in the report" notes={lead.lookUp} />
            <NextSteps test={lead.id} index={index} lacking />
          </Fold>
        ))}
      </div>
      {leads.length > 1 && <a href={comparisonHref(id)}>Compare them side by side</a>}
    </Card>
  );
}

export function References({ references }: { references: readonly Reference[] }) {
  if (references.length === 0) return null;
  return (
    <Card title="Second opinions" aside="Other methods; they never affect the status">
      <div>
        {references.map((reference) => (
          <Fold
            key={reference.id}
            className="listed"
            title={
              <span>
                <strong>{reference.title}</strong> <Citation {...reference} />
              </span>
            }
            aside={
              reference.enduranceMinutes === null ? 'No result' : enduranceText(reference.enduranceMinutes)
            }
          >
            <Notes notes={reference.notes} />
            <Steps steps={reference.steps} />
          </Fold>
        ))}
      </div>
    </Card>
  );
}
