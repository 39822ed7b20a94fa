import { type CitedTest, type Route, showRating } from '@charline/result';
import { NextSteps } from '../leads/NextSteps';
import { hrefOf } from '../shell/address';
import { setField, useProject } from '../project/store';
import { draftsOf, entriesOf, idOf, textOf } from '../project/values';
import { Notes, Questions } from './notes';
import { quantityText } from './phrases';
import { Checklist, Checks, Steps } from './tables';

export function TestLink({ id, title }: { id: string; title: string }) {
  const own = entriesOf(useProject().tests).findIndex((test) => idOf(test) === id);
  return <a href={own < 0 ? hrefOf('assemblies', id) : hrefOf('project-tests', `${own + 1}`)}>{title}</a>;
}

export function Cited({ test }: { test: CitedTest }) {
  const rating = test.ratingMinutes === undefined ? undefined : showRating(test.ratingMinutes);
  return (
    <p>
      <TestLink {...test} />
      <span className="hint block">
        {[test.standard, rating, test.laboratory, test.report, test.date].filter(Boolean).join(' · ')}
      </span>
    </p>
  );
}

export function Reviewed({ id, index }: { id: string; index: number }) {
  const reviewed = entriesOf(draftsOf(useProject().elements)[index]?.testsReviewed).map(textOf);
  const toggle = () => {
    const next = reviewed.includes(id) ? reviewed.filter((each) => each !== id) : [...reviewed, id];
    setField(['elements', index, 'testsReviewed'], next.length > 0 ? next : undefined);
  };
  return (
    <div className="ticks">
      <label>
        <input type="checkbox" checked={reviewed.includes(id)} onChange={toggle} />I have read this test's
        report and its limitations
      </label>
    </div>
  );
}

interface Props {
  readonly route: Route;
  readonly index: number;
  /** Its conditions and assumptions are on the page already. */
  readonly basisShown?: boolean;
}

/** Everything that one route says of the element at `index`. */
export const RouteDetail = ({ route, index, basisShown }: Props) => (
  <div className="stack tight">
    <Notes notes={route.reasons} />
    <Questions missing={route.missing} owner={['elements', index]} />
    <Checks checks={route.checks} />
    {route.checklist && route.checklist.length > 0 && (
      <Checklist items={route.checklist} listed={Boolean(route.prescriptiveItem)} />
    )}
    {route.allowableLoad && (
      <p>At these spans the test covers a total load of {quantityText(route.allowableLoad)}.</p>
    )}
    <Notes title="Limitations of the test" notes={route.test?.limitations ?? []} />
    {route.test && <Reviewed id={route.test.id} index={index} />}
    {route.test && (
      <NextSteps
        test={route.test.id}
        index={index}
        lacking={route.missing.some(({ field }) => field.startsWith('tests.'))}
      />
    )}
    <Notes title="Warnings" notes={route.warnings} />
    <Notes title="For the building official to approve" notes={route.approvals} />
    {!basisShown && <Notes title="To specify on the drawings" notes={route.conditions} />}
    {!basisShown && <Notes title="Assumed" notes={route.assumptions} />}
    <Steps steps={route.steps} />
  </div>
);
