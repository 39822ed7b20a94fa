import {
  elementBasis,
  type ElementResult,
  governingRoute,
  type Note,
  passes,
  type Remedy,
} from '@charline/result';
import { Card } from '../controls/Card';
import { Notice } from '../controls/states';

import { announceChange } from '../controls/Toast';
import { comparisonHref } from '../leads/address';
import { currentProject, setField } from '../project/store';
import { draftsOf } from '../project/values';
import { Findings, Notes, Questions } from '../results/notes';
import { requiredText } from '../results/phrases';
import { RestsOn } from '../results/RestsOn';
import { hrefOf } from '../shell/address';

import { FireFigures } from './FireFigures';
import { openQuestions } from './open-questions';
import { Leads, References, Routes } from './Routes';
import { Verdict } from './Verdict';

interface Props {
  readonly result: ElementResult;
  readonly warnings: readonly Note[];
  readonly index: number;
  /** False while a newer answer is on its way. */
  readonly settled: boolean;
}

export function applyRemedy(index: number, { message, change }: Pick<Remedy, 'message' | 'change'>): void {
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
  return (
    <Card title="What the code requires" aside={requiredText(required)}>
      <Notes notes={required.reasons} />
      {required.reasons.length === 0 && (
        <p className="hint">Give the building, or a rating for this element.</p>
      )}
      <Findings findings={findings} />
    </Card>
  );
}

export function ElementAnswer(props: Props) {
  const { result, index } = props;
  const questions = openQuestions(result);
  const passing = passes(result.status);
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
      {passing && <RestsOn title="What this pass rests on" basis={elementBasis(result)} />}
      <FireFigures result={result} index={index} />
      <Requirements result={result} />
      {!passing && <RestsOn title="What this answer rests on" basis={elementBasis(result)} />}
      <Routes result={result} index={index} />
      <Leads result={result} index={index} />
      <References references={result.references ?? []} />
      <p className="row">
        {result.kind !== 'connection' && (
          <a className="button" href={hrefOf('size', result.id)}>
            Find the least section
          </a>
        )}
        <a className="button" href={comparisonHref(result.id)}>
          Compare with tests
        </a>
      </p>
    </>
  );
}
