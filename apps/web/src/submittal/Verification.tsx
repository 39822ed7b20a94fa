import { counted, type ProvisionItem } from '@charline/result';
import { useState } from 'react';
import { listItems, recordWorksheet, worksheetOf } from '../api/submittal';
import { useAction, useAnswer } from '../api/use-answer';
import { Card } from '../controls/Card';
import { chooseFile, downloadOutput } from '../controls/files';
import { Icon } from '../controls/Icon';
import { Failure, Loading, Notice } from '../controls/states';
import { announceChange } from '../controls/Toast';
import { Refusal } from '../forms/Problems';
import { currentProject, setField, useProject } from '../project/store';
import { draftsOf, entriesOf, textOf } from '../project/values';
import { VerificationRow } from './VerificationRow';

const headingOf = ({ book, unconfirmed }: ProvisionItem) => (unconfirmed ? `${book}: unconfirmed` : book);

/** The day as the user's own clock has it. */
const today = () => new Date().toLocaleDateString('en-CA');

function Worksheet() {
  const { busy, error, run } = useAction();
  const [warnings, setWarnings] = useState<readonly string[]>([]);
  const take = (file: File) =>
    run(async () => {
      const recorded = await recordWorksheet(currentProject(), file);
      const { verifications, amendments, taken } = recorded;
      setWarnings(
        taken > 0
          ? recorded.warnings
          : ['No row that this project rests on is checked.', ...recorded.warnings],
      );
      if (taken === 0) return;
      const project = currentProject();
      const amended = amendments.length > 0 && {
        amendments: [...entriesOf(project.amendments), ...amendments],
      };
      setField([], { ...project, ...amended, verifications });
      announceChange(
        `Recorded ${counted(taken, 'check')}${amended ? ` and ${counted(amendments.length, 'amendment')}` : ''}.`,
      );
    });
  return (
    <>
      <div className="row">
        <button
          type="button"
          disabled={busy}
          onClick={() => run(async () => downloadOutput(await worksheetOf(currentProject())))}
        >
          <Icon name="download" />
          Download the worksheet
        </button>
        <button type="button" disabled={busy} onClick={() => chooseFile('.xlsx,.csv', take)}>
          <Icon name="upload" />
          Bring in a completed one
        </button>
      </div>
      <Failure answer={{ error }} />
      {warnings.length > 0 && <Notice tone="needs-approval">{warnings.join(' ')}</Notice>}
    </>
  );
}

export function Verification() {
  const project = useProject();
  const [opinions, setOpinions] = useState(false);
  const answer = useAnswer((signal) => listItems(project, opinions, signal), [project, opinions], 600);
  const checks = draftsOf(project.verifications);
  const [by, setBy] = useState(textOf(checks.at(-1)?.by));
  const [date, setDate] = useState(today);
  const items = answer.data ?? [];
  const left = items.filter(({ unconfirmed, verified }) => unconfirmed && !verified).length;
  const disputed = items.filter(({ state }) => state === 'disagrees').length;
  const signature = by.trim() && date ? { by: by.trim(), date } : undefined;
  return (
    <>
      <Card
        title="Check against the printed standards"
        aside={
          answer.data && `${items.filter(({ verified }) => verified).length} of ${items.length} verified`
        }
      >
        <p>
          These are the provisions, values and equations that this project rests on, in the order of each
          book. An unconfirmed one bears a dagger until it is verified
          {answer.data && `: ${left || 'none'} left`}. The narrative says who checked them and when. A
          completed worksheet serves any project of your firm.
        </p>
        <div className="fields signature">
          <label className="field">
            <span className="field-label">Checked by</span>
            <input
              value={by}
              placeholder="Your name, to start"
              onChange={({ target }) => setBy(target.value)}
            />
          </label>
          <label className="field">
            <span className="field-label">Date</span>
            <input type="date" value={date} onChange={({ target }) => setDate(target.value)} />
          </label>
        </div>
        <div className="ticks">
          <label>
            <input
              type="checkbox"
              checked={opinions}
              onChange={({ target }) => setOpinions(target.checked)}
            />
            Also list what the second opinions rest on
          </label>
        </div>
        <Worksheet />
      </Card>
      <Refusal answer={answer} />
      {disputed > 0 && (
        <Notice tone="needs-approval">
          {counted(disputed, 'item disagrees', 'items disagree')} with the printed standard, so the narrative
          is a draft.
        </Notice>
      )}
      {!answer.data && answer.pending && <Loading>Listing what the project rests on</Loading>}
      {[...new Set(items.map(headingOf))].map((heading) => (
        <Card key={heading} title={heading}>
          <div className="table-frame">
            <table className="checklist">
              <thead>
                <tr>
                  <th scope="col">Where to look</th>
                  <th scope="col">What Charline holds</th>
                  <th scope="col">The printed standard</th>
                </tr>
              </thead>
              <tbody>
                {items
                  .filter((item) => headingOf(item) === heading)
                  .map((item) => (
                    <VerificationRow
                      key={`${item.provision} ${item.digest}`}
                      {...{ item, checks, signature }}
                    />
                  ))}
              </tbody>
            </table>
          </div>
        </Card>
      ))}
    </>
  );
}
