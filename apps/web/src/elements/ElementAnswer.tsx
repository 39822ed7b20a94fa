import { type ElementResult, governingCheck, governingRoute, type Note, type Remedy } from '@charline/result';
import { Card } from '../controls/Card';
import { Fold } from '../controls/Fold';
import { Notice } from '../controls/states';
import { StatusMark } from '../controls/StatusMark';
import { announceChange } from '../controls/Toast';
import { currentProject, setField } from '../project/store';
import { draftsOf } from '../project/values';
import { Findings, Notes, Questions, Ratio } from '../results/notes';
import { enduranceText, requiredText } from '../results/phrases';
import { spoken } from '../wording';
import { FireFigures } from './FireFigures';
import { openQuestions } from './open-questions';
import { Leads, References, Routes } from './Routes';

interface Props {
  readonly result: ElementResult;
  readonly warnings: readonly Note[];
  readonly index: number;
  /** False while a newer answer is on its way. */
  readonly settled: boolean;
}

/** The one sentence that best explains the status. */
function reasonOf(result: ElementResult): string | undefined {
  const route = governingRoute(result);
  if (route?.status !== result.status)
    return result.findings.find(({ status }) => status === result.status)?.message;
  return (result.status === 'needs-approval' ? route.approvals[0] : route.reasons.at(-1))?.message;
}

function Verdict({ result }: { result: ElementResult }) {
  const route = governingRoute(result);
  const check = governingCheck(route?.checks ?? []);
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
            <dd>{enduranceText(route.enduranceMinutes)}</dd>
          </div>
        )}
        {check && (
          <div>
            <dt>{spoken(check.id)}</dt>
            <dd>
              <Ratio ratio={check.ratio} />
            </dd>
          </div>
        )}
      </dl>
    </section>
  );
}

function applyRemedy(index: number, { message, change }: Remedy): void {
  const fields = Object.entries({ ...draftsOf(currentProject().elements)[index], ...change });
  setField(['elements', index], Object.fromEntries(fields.filter(([name]) => change[name] !== null)));
  announceChange(`Applied: ${message}`);
}

function Remedies({ result, index, settled }: Props) {
  const remedies = new Map(
    result.routes.flatMap((route) => route.remedies).map((remedy) => [remedy.message, remedy]),
  );
  if (remedies.size === 0 || result.status === 'satisfied') return null;
  return (
    <Card title="What would make it pass" aside="Each has been checked">
      <ul className="remedies">
        {[...remedies.values()].map((remedy) => (
          <li key={remedy.message}>
            <span>{remedy.message}</span>
            {/* A remedy holds for the input that it was worked out from. */}
            <button
              type="button"
              className="small"
              disabled={!settled}
              aria-label={`Apply: ${remedy.message}`}
              onClick={() => applyRemedy(index, remedy)}
            >
              Apply
            </button>
          </li>
        ))}
      </ul>
    </Card>
  );
}

function Requirements({ result: { required, findings } }: { result: ElementResult }) {
  const conditions = findings.flatMap((finding) => finding.conditions);
  const assumptions = [...required.assumptions, ...findings.flatMap((finding) => finding.assumptions)];
  return (
    <Card title="What the code requires" aside={requiredText(required)}>
      <Notes notes={required.reasons} />
      {required.reasons.length === 0 && (
        <p className="hint">Give the building, or a rating for this element.</p>
      )}
      <Findings findings={findings} />
      {conditions.length + assumptions.length > 0 && (
        <Fold
          title="Drawing notes and assumptions"
          aside={conditions.length + assumptions.length}
          className="inset"
        >
          <Notes title="To specify on the drawings" notes={conditions} />
          <Notes title="Assumed" notes={assumptions} />
        </Fold>
      )}
    </Card>
  );
}

export function ElementAnswer(props: Props) {
  const { result, index } = props;
  const questions = openQuestions(result);
  const warnings = [...props.warnings, ...(governingRoute(result)?.warnings ?? [])];
  return (
    <>
      <Verdict result={result} />
      {questions.length > 0 && (
        <Card title="Still to answer">
          <Questions missing={questions} owner={['elements', index]} />
        </Card>
      )}
      <Remedies {...props} />
      {warnings.length > 0 && (
        <Notice tone="needs-approval">
          <Notes notes={warnings} />
        </Notice>
      )}
      <FireFigures result={result} index={index} />
      <Requirements result={result} />
      <Routes result={result} index={index} />
      <Leads leads={result.leads} />
      <References references={result.references ?? []} />
    </>
  );
}
