import { type Path, type Problem, valueAt } from '@charline/input/problems';
import { counted } from '@charline/result';
import type { Answer } from '../api/use-answer';
import { Failure, Notice } from '../controls/states';
import { currentProject, setField } from '../project/store';
import { idOf } from '../project/values';
import { fieldAt } from './form';
import { goToField } from './places';
import { useVocabulary } from './vocabulary';

const MOST_SHOWN = 12;

function ProblemLine({ problem: { path, message } }: { problem: Problem }) {
  const { project } = useVocabulary();
  const field = fieldAt(project, path);
  const owner = typeof path[1] === 'number' ? idOf(valueAt(currentProject(), path.slice(0, 2))) : '';
  const name = (steps: Path) => [owner, field?.title ?? steps.at(-1)].filter(Boolean).join(', ');
  // No form has an input for a field that the project file does not know, so it is removed from here.
  if (!field)
    return (
      <li>
        {owner && `${owner}: `}
        {message}{' '}
        <button type="button" className="link" onClick={() => setField(path, undefined)}>
          Remove it
        </button>
      </li>
    );
  return (
    <li>
      {path.length > 0 && (
        <>
          <button type="button" className="link" onClick={() => goToField(path)}>
            {name(path)}
          </button>
          {': '}
        </>
      )}
      {message}
    </li>
  );
}

export function Problems({ problems }: { problems: readonly Problem[] }) {
  if (problems.length === 0) return null;
  return (
    <Notice tone="refused">
      <strong>{counted(problems.length, 'entry needs', 'entries need')} correcting</strong>
      <ul className="plain">
        {problems.slice(0, MOST_SHOWN).map((problem, index) => (
          <ProblemLine key={index} problem={problem} />
        ))}
        {problems.length > MOST_SHOWN && <li>And {problems.length - MOST_SHOWN} more.</li>}
      </ul>
    </Notice>
  );
}

/** Why a question about the project got no answer: its problems, each leading to its field, or a fault. */
export const Refusal = ({ answer }: { answer: Pick<Answer<unknown>, 'error'> & { retry?(): void } }) =>
  answer.error?.problems.length ? <Problems problems={answer.error.problems} /> : <Failure answer={answer} />;
