import { loadCharFields, studyChar } from '../api/studies';
import { useAnswer } from '../api/use-answer';
import { cell } from '../cell';
import { Awaiting, Failure, Loading, Outdated } from '../controls/states';
import { DraftForm } from '../forms/providers';
import { type Section, Sections } from '../forms/Sections';
import { units } from '../project/store';
import type { Draft } from '../project/values';
import { Split } from '../shell/Split';
import { CharTables } from './CharTables';

const LAYOUT: readonly Section[] = [
  { title: 'Fire and wood', names: ['times', 'species', 'product', 'density', 'moisture', 'layup'] },
  { title: 'A member', names: ['member'], folded: true },
  { title: 'A compartment fire', names: ['compartment'], folded: true },
  { title: 'Other fields', folded: true },
];

/** No part of the project, so it lasts until the page is reloaded. */
const typed = cell<Draft>({});

export function CharScreen() {
  const [study, system] = [typed.use(), units.use()];
  const fields = useAnswer(loadCharFields, []);
  const answer = useAnswer((signal) => studyChar(study, system, signal), [study, system]);
  const { data, error, pending } = answer;
  const form = fields.data ? (
    <DraftForm draft={study} onChange={typed.set} problems={error?.problems}>
      <Sections group={fields.data} path={[]} layout={LAYOUT} />
    </DraftForm>
  ) : (
    <Awaiting answer={fields}>Fetching the fields</Awaiting>
  );
  return (
    <Split form={form} busy={pending} wide>
      <header>
        <h1>Char study</h1>
        <p className="hint">
          Char depth and temperature by the published models. It is for research, and is no rating.
        </p>
      </header>
      <Failure answer={answer} />
      {!data && pending && <Loading>Calculating</Loading>}
      {data && (
        <Outdated when={error !== undefined}>
          <CharTables study={data} />
        </Outdated>
      )}
    </Split>
  );
}
