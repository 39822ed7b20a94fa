import { subjectText } from '@charline/result';
import { useOverview } from '../api/overview';
import { Card } from '../controls/Card';
import { focusField } from '../forms/places';
import { currentProject, setField } from '../project/store';
import { entriesOf } from '../project/values';
import { Citation } from '../results/notes';

function leaveToOthers(subject: string): void {
  const entries = entriesOf(currentProject().byOthers);
  setField(['byOthers'], [...entries, { subject }]);
  focusField(['byOthers', entries.length, 'note']);
}

/** What the code asks of this building and the project does not hold. */
export function NotExamined() {
  const entries = useOverview().data?.notExamined ?? [];
  if (entries.length === 0) return null;
  return (
    <Card title="Not examined" aside="Add each as an element, or say where it is shown">
      <ul className="remedies">
        {entries.map((entry) => (
          <li key={entry.id}>
            <span>
              {entry.message} <Citation {...entry} />
            </span>
            <button
              type="button"
              className="small"
              aria-label={`By others: ${subjectText(entry.id)}`}
              onClick={() => leaveToOthers(entry.id)}
            >
              By others
            </button>
          </li>
        ))}
      </ul>
    </Card>
  );
}
