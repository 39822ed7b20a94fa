import { counted } from '@charline/result';
import { useState } from 'react';
import { describesBuilding } from '../api/evaluation';
import { narrativeFile, type NarrativeOptions, previewNarrative } from '../api/narrative';
import { useOverview } from '../api/overview';
import { useAction, useAnswer } from '../api/use-answer';
import { downloadOutput } from '../controls/files';
import { Icon } from '../controls/Icon';
import { Empty, Failure, Notice } from '../controls/states';
import { FormField, Members } from '../forms/FormField';
import { Refusal } from '../forms/Problems';
import { ProjectForm } from '../forms/providers';
import { useProjectField } from '../forms/vocabulary';
import { units, useProject } from '../project/store';
import { entriesOf, idOf, isBlank } from '../project/values';
import { address, hrefOf, setParameters } from '../shell/address';
import { Split } from '../shell/Split';
import { SubmittalOptions, useSubmittalOptions } from '../submittal/SubmittalOptions';
import { chosenFiles, filesNamed } from './attached-files';
import { Attachments } from './Attachments';
import { Writing } from './Writing';

const PREVIEW_PAUSE_MS = 600;
/** A longer narrative takes too long to write again at every keystroke, so its preview waits to be asked for. */
const PREVIEWED_UNASKED = 300;

/** Among the ids in the list of what to cover. No id starts with a space. */
const NOTES = ' notes';

function useOptions(ids: readonly string[]): NarrativeOptions {
  const { query } = address.use();
  return {
    units: units.use(),
    paper: query.get('paper') === 'a4' ? 'a4' : 'letter',
    element: ids.find((id) => id === query.get('element')),
    referenceMethods: query.has('methods'),
    notes: query.has('notes') && !query.has('element'),
    allWorking: query.has('working'),
    ...useSubmittalOptions(),
  };
}

const Options = ({ ids, options }: { ids: readonly string[]; options: NarrativeOptions }) => (
  <section className="form-section">
    <h2>Document</h2>
    <div className="fields">
      <label className="field">
        <span className="field-label">Covers</span>
        <select
          value={options.notes ? NOTES : (options.element ?? '')}
          onChange={({ target }) =>
            setParameters(
              target.value === NOTES
                ? { notes: 'yes', element: undefined }
                : { notes: undefined, element: target.value },
            )
          }
        >
          <option value="">Whole project</option>
          <option value={NOTES}>Notes for the drawings</option>
          {[...new Set(ids)].map((id) => (
            <option key={id} value={id}>
              Memo on {id}
            </option>
          ))}
        </select>
      </label>
      <label className="field">
        <span className="field-label">Paper</span>
        <select value={options.paper} onChange={({ target }) => setParameters({ paper: target.value })}>
          <option value="letter">Letter</option>
          <option value="a4">A4</option>
        </select>
      </label>
      <SubmittalOptions {...options} />
      <div className="ticks wide">
        <label>
          <input
            type="checkbox"
            checked={options.referenceMethods}
            onChange={({ target }) => setParameters({ methods: target.checked ? 'yes' : undefined })}
          />
          Add second opinions by other methods
        </label>
        <label>
          <input
            type="checkbox"
            checked={options.allWorking}
            onChange={({ target }) => setParameters({ working: target.checked ? 'yes' : undefined })}
          />
          Work every element in full
        </label>
      </div>
    </div>
  </section>
);

function Preview({ options }: { options: NarrativeOptions }) {
  const project = useProject();
  const answer = useAnswer(
    (signal) => previewNarrative(project, options, signal),
    [project, chosenFiles.use(), ...Object.values(options)],
    PREVIEW_PAUSE_MS,
  );
  const { data, error, pending } = answer;
  if (error && !pending) return <Refusal answer={answer} />;
  if (!data) return <Writing what="narrative" />;
  return (
    <>
      {data.draft && (
        <Notice tone="needs-approval">
          Something fails, is undetermined or is disputed, so every page is marked as a draft.{' '}
          <a href="#/schedule?sort=status">See what is open</a>.
        </Notice>
      )}
      {/* In a srcdoc frame, a link within the document would otherwise resolve against the app's address. */}
      <iframe
        className="preview"
        title="Narrative preview"
        sandbox=""
        srcDoc={data.text.replaceAll('href="#', 'href="about:srcdoc#')}
      />
    </>
  );
}

function Document({ options, count }: { options: NarrativeOptions; count: number }) {
  const project = useProject();
  const { busy, error, run } = useAction();
  const [warnings, setWarnings] = useState<readonly string[]>([]);
  const [asked, setAsked] = useState(false);
  const chosen = chosenFiles.use();
  const wanted = filesNamed(project).filter((name) => !chosen.has(name));
  const save = (format: 'pdf' | 'docx') =>
    run(async () => {
      const file = await narrativeFile(format, project, options);
      downloadOutput(file);
      setWarnings(file.warnings);
    });
  return (
    <>
      <header className="page-head">
        <h1>Narrative</h1>
        {busy && <Writing what="file" />}
        {(['docx', 'pdf'] as const).map((format) => (
          <button
            type="button"
            key={format}
            className={format === 'pdf' ? 'primary' : undefined}
            disabled={busy || wanted.length > 0}
            onClick={() => save(format)}
          >
            <Icon name="download" />
            <span className="unseen">Download </span>
            {format.toUpperCase()}
          </button>
        ))}
      </header>
      <Failure answer={{ error }} />
      {warnings.length > 0 && <Notice tone="needs-approval">{warnings.join(' ')}</Notice>}
      {wanted.length > 0 ? (
        <Empty title={`Choose the ${wanted.length > 1 ? 'files' : 'file'} to attach`}>
          <p>A web page cannot follow a path. Under Attachments, choose {wanted.join(', ')}.</p>
        </Empty>
      ) : asked || options.element || count <= PREVIEWED_UNASKED ? (
        <Preview options={options} />
      ) : (
        <Empty title={`This narrative covers ${counted(count, 'element')}`}>
          <p>It takes a while to write. Download it, preview a memo on one element, or preview it all.</p>
          <button type="button" onClick={() => setAsked(true)}>
            Preview it all
          </button>
        </Empty>
      )}
    </>
  );
}

export function NarrativeScreen() {
  const [project, name, cover, { error }] = [
    useProject(),
    useProjectField('name'),
    useProjectField('cover'),
    useOverview(),
  ];
  const commentary = useProjectField('commentary');
  const ids = entriesOf(project.elements).map(idOf);
  const options = useOptions(ids);
  const ready = isBlank(project.schedule) && (ids.length > 0 || describesBuilding(project));
  const form = (
    <ProjectForm problems={error?.problems} suggestions={{ element: ids, elements: ids }}>
      <Options ids={ids} options={options} />
      <section className="form-section stack tight">
        <h2>Cover</h2>
        <FormField field={name} path={['name']} />
        <Members field={cover} path={['cover']} />
      </section>
      <section className="form-section stack tight">
        <h2>Your own text</h2>
        <FormField field={commentary} path={['commentary']} />
      </section>
      <Attachments />
    </ProjectForm>
  );
  return (
    <Split form={form} hint="The cover and your text are saved with the project.">
      {ready ? (
        <Document options={options} count={ids.length} />
      ) : (
        <>
          <h1>Narrative</h1>
          <Empty title="Nothing to write about yet">
            <p>
              The narrative sets out each element's route for the building official. First{' '}
              {isBlank(project.schedule) ? (
                <a href={hrefOf('elements')}>add an element</a>
              ) : (
                <a href={hrefOf('schedule')}>bring in the schedule</a>
              )}
              .
            </p>
          </Empty>
        </>
      )}
    </Split>
  );
}
