import { counted, type ReportRequest, type TestTrial } from '@charline/result';
import { findAssembly } from '../api/assemblies';
import { useAction, useAnswer } from '../api/use-answer';
import { Card } from '../controls/Card';
import { download } from '../controls/files';
import { Awaiting, Failure } from '../controls/states';
import { StatusMark } from '../controls/StatusMark';
import { announce } from '../controls/Toast';
import { useProject } from '../project/store';
import { draftsOf, idOf } from '../project/values';
import { Notes, Questions } from '../results/notes';
import { Reviewed, TestLink } from '../results/RouteDetail';
import { comparisonHref } from './address';
import { ReportForm } from './ReportForm';

function Request({ request: { to, subject, body } }: { request: ReportRequest }) {
  const text = `${to ? `To: ${to}\n` : ''}Subject: ${subject}\n\n${body}\n`;
  const { error, run } = useAction();
  const copy = async () => {
    // A browser keeps the clipboard from a page that is served over plain HTTP from another machine.
    if (!isSecureContext)
      throw new Error('This page cannot use the clipboard. Select the text, or download it.');
    await navigator.clipboard.writeText(text);
    announce('Copied the request.');
  };
  return (
    <Card title="Ask the maker">
      <p className="lines letter">{text}</p>
      <Failure answer={{ error }} />
      <div className="row">
        <button type="button" onClick={() => run(copy)}>
          Copy
        </button>
        <a
          className="button"
          href={`mailto:?subject=${encodeURIComponent(subject)}&body=${encodeURIComponent(body)}`}
        >
          Open as an email
        </a>
        <button type="button" onClick={() => download('request.txt', text, 'text/plain')}>
          Download
        </button>
      </div>
    </Card>
  );
}

interface Props {
  readonly trial: TestTrial;
  readonly element: string;
  readonly index: number;
}

function StoredReportForm({ trial, element }: Omit<Props, 'index'>) {
  const answer = useAnswer((signal) => findAssembly(trial.test, 'us', signal), [trial], 0);
  const { data } = answer;
  if (!data) return <Awaiting answer={answer}>Fetching the record</Awaiting>;
  return (
    <ReportForm
      key={data.version}
      record={data.record}
      stored={data}
      lacking={trial.lacking}
      element={element}
    />
  );
}

/** Where one record stands, the request for what it lacks, and the form for the answer. */
export function Pursuit({ trial, element, index }: Props) {
  const { test, title, status, reasons, lacking, missing, request, route } = trial;
  const own = draftsOf(useProject().tests).find((each) => idOf(each) === test);
  return (
    <>
      <Card title={<TestLink id={test} title={title} />} aside={<StatusMark status={status} />}>
        {route && (
          <p>
            The record lacks {lacking.length > 0 ? counted(lacking.length, 'fact') : 'nothing'} that the
            checklist needs. {status === 'not-satisfied' && 'As it stands, it does not cover the design. '}
            <a href={comparisonHref(element, [test])}>See it beside the element</a>
          </p>
        )}
        <Notes notes={reasons} />
        <Questions
          missing={missing.filter(({ field }) => field !== 'testsReviewed')}
          owner={['elements', index]}
        />
        {route && !request && <Reviewed id={test} index={index} />}
      </Card>
      {request && <Request request={request} />}
      {request &&
        (own ? (
          <ReportForm key={JSON.stringify(own)} record={own} lacking={lacking} element={element} />
        ) : (
          <StoredReportForm trial={trial} element={element} />
        ))}
    </>
  );
}
