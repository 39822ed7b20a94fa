import { useAction } from '../api/use-answer';
import { chooseFile } from '../controls/files';
import { Icon, IconButton } from '../controls/Icon';
import { Failure } from '../controls/states';
import { Members } from '../forms/FormField';
import { useProjectField } from '../forms/vocabulary';
import { currentProject, setField, useProject } from '../project/store';
import { entriesOf } from '../project/values';
import { chosenFiles, fileOf, keepFile } from './attached-files';

const PDF = '.pdf,application/pdf';

export function Attachments() {
  const field = useProjectField('attachments');
  const entries = entriesOf(useProject().attachments);
  const chosen = chosenFiles.use();
  const { error, run } = useAction();
  const add = (file: File) =>
    run(async () => {
      // Two reports from different folders may have one name.
      const taken = entries.some((entry) => fileOf(entry) === file.name);
      if (taken)
        throw new Error(`A file named ${file.name} is attached already. Replace it, or rename this one.`);
      await keepFile(file, file.name, currentProject());
      setField(['attachments'], [...entries, { title: file.name.replace(/\.pdf$/i, ''), file: file.name }]);
    });
  return (
    <section className="form-section stack tight">
      <h2>Attachments</h2>
      <p className="hint">
        PDFs to bind in. The project keeps their names alone, so choose them again when you reopen it.
      </p>
      {entries.map((entry, index) => {
        const name = fileOf(entry);
        return (
          <div className="entry group-entry" key={index}>
            <div className="stack tight">
              <Members field={field} path={['attachments', index]} />
              {name && (
                <button
                  type="button"
                  className={chosen.has(name) ? 'small' : 'small primary'}
                  onClick={() => chooseFile(PDF, (file) => run(() => keepFile(file, name, currentProject())))}
                >
                  {chosen.has(name) ? 'Replace' : 'Choose'} {name}
                </button>
              )}
            </div>
            <IconButton
              icon="remove"
              label={`Remove attachment ${index + 1}`}
              onClick={() => setField(['attachments', index], undefined)}
            />
          </div>
        );
      })}
      <Failure answer={{ error }} />
      <div>
        <button type="button" className="small" onClick={() => chooseFile(PDF, add)}>
          <Icon name="upload" />
          Attach a PDF
        </button>
      </div>
    </section>
  );
}
