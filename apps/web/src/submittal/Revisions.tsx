import { decodeText } from '@charline/input/decode';
import { counted } from '@charline/result';
import { changesSince } from '../api/submittal';
import { useAction, useAnswer } from '../api/use-answer';
import { Card } from '../controls/Card';
import { DropZone } from '../controls/files';
import { Awaiting, Failure } from '../controls/states';
import { readProjectText } from '../project/file';
import { useProject } from '../project/store';
import { type Draft, isBlank } from '../project/values';
import { hrefOf } from '../shell/address';
import { earlierRevision } from './earlier-revision';

function Changes({ fileName, project: earlier }: { fileName: string; project: Draft }) {
  const project = useProject();
  const answer = useAnswer((signal) => changesSince(earlier, project, signal), [earlier, project]);
  const { data: changes } = answer;
  if (!changes || answer.error) return <Awaiting answer={answer}>Comparing</Awaiting>;
  const aside = (
    <a href={hrefOf('narrative', undefined, new URLSearchParams({ since: 'yes' }))}>
      Put them in the narrative
    </a>
  );
  return (
    <Card title={`${counted(changes.length, 'change')} since ${fileName}`} aside={aside}>
      {changes.length > 0 && (
        <div className="table-frame">
          <table>
            <thead>
              <tr>
                {['Subject', 'Field', 'Before', 'Now'].map((title) => (
                  <th key={title} scope="col">
                    {title}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {changes.map(({ subject, field, before, after }, index) => (
                <tr key={index}>
                  <th scope="row">{subject}</th>
                  <td>{field}</td>
                  <td>{before ?? 'none'}</td>
                  <td>{after ?? 'none'}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
    </Card>
  );
}

export function Revisions() {
  const earlier = earlierRevision.use();
  const { error, run } = useAction();
  const take = (file: File) =>
    run(async () => {
      const project = readProjectText(decodeText(new Uint8Array(await file.arrayBuffer())));
      if (!isBlank(project.schedule))
        throw new Error(
          `${file.name} keeps elements in a schedule. Open it, bring the schedule in and save it; then compare with that.`,
        );
      earlierRevision.set({ fileName: file.name, project });
    });
  return (
    <>
      <DropZone accept=".yaml,.yml,.json" button="Choose the earlier file" onFile={take}>
        Drop the project file of the last issue here, to see each input, requirement, route and status that
        differs.
      </DropZone>
      <Failure answer={{ error }} />
      {earlier && <Changes {...earlier} />}
    </>
  );
}
