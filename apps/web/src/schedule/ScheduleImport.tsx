import { isRecord } from '@charline/input/problems';
import { counted, type Note } from '@charline/result';
import { useState } from 'react';
import { MODEL_FILE } from '../api/model';
import { readSchedule } from '../api/schedule';
import { useAction } from '../api/use-answer';
import { DropZone } from '../controls/files';
import { Fold } from '../controls/Fold';
import { IconButton } from '../controls/Icon';
import { Loading, Notice } from '../controls/states';
import { announceChange } from '../controls/Toast';
import type { Field } from '../forms/form';
import { Members } from '../forms/FormField';
import { DraftForm } from '../forms/providers';
import { useProjectField } from '../forms/vocabulary';
import { currentProject, setField, useProject } from '../project/store';
import { type Draft, draftsOf, idOf } from '../project/values';
import { CellProblems } from '../results/CellProblems';
import { Notes } from '../results/notes';

/** Of all that a default can give, what a schedule most often lacks. */
const USUAL_DEFAULTS = [
  'for',
  'sheet',
  'kind',
  'product',
  'grade',
  'species',
  'rating',
  'role',
  'bracing',
  'protection',
  'exposed',
  'size',
  'height',
  'dead',
  'live',
];

const optionsOf = ({ fields = [] }: Field): Field[] =>
  fields
    .filter(({ name }) => name !== 'file')
    .map((field) =>
      field.name === 'defaults'
        ? { ...field, fields: field.fields?.filter(({ name }) => USUAL_DEFAULTS.includes(name)) }
        : { ...field, fields: field.fields?.filter(({ name }) => name !== 'file') },
    );

/** Forces are joined by id to the elements that are here already, in place of any that an earlier table gave. */
function lentTo(options: Draft): Draft {
  const { templates, elements } = currentProject();
  const unloaded = draftsOf(elements).filter(({ loads }) => loads === undefined);
  return {
    templates,
    elements: options.forces ? unloaded.map(({ forces: _earlier, ...element }) => element) : undefined,
  };
}

/** Rows replace the elements with their ids, and the rest are added. The project then needs no schedule file. */
function bringIn(rows: readonly Draft[]): void {
  const { schedule: _read, ...project } = currentProject();
  const [own, incoming] = [draftsOf(project.elements), new Map(rows.map((row) => [idOf(row), row]))];
  const known = new Set(own.map(idOf));
  const elements = [
    ...own.map((element) => incoming.get(idOf(element)) ?? element),
    ...rows.filter((row) => !known.has(idOf(row))),
  ];
  setField([], { ...project, elements });
}

interface Outcome {
  readonly ids: ReadonlySet<string>;
  readonly warnings: readonly Note[];
  readonly wasNamed: boolean;
}

function BroughtIn({
  fileName,
  outcome: { ids, warnings, wasNamed },
  onClose,
}: {
  fileName: string;
  outcome: Outcome;
  onClose(): void;
}) {
  const elements = draftsOf(useProject().elements);
  const scheduled = elements.filter((element) => ids.has(idOf(element)));
  const others = counted(elements.length - scheduled.length, 'other element');
  if (scheduled.length < ids.size) return null;
  const keepScheduled = () => {
    setField(['elements'], scheduled);
    announceChange(`Removed ${others}.`);
  };
  return (
    <Notice action={<IconButton icon="close" label="Dismiss" onClick={onClose} />}>
      <strong>
        {counted(ids.size, 'member')} from {fileName} {ids.size === 1 ? 'is' : 'are'} now in the project
      </strong>
      {wasNamed && ', which no longer names the schedule file'}.{' '}
      {elements.length > scheduled.length && (
        <button type="button" className="link" onClick={keepScheduled}>
          Remove the {others}
        </button>
      )}
      <Notes notes={warnings} />
    </Notice>
  );
}

export function ScheduleImport({ onModel }: { onModel(file: File): void }) {
  const [group, { schedule }] = [useProjectField('schedule'), useProject()];
  const [options, setOptions] = useState<Draft>(isRecord(schedule) ? schedule : {});
  const [file, setFile] = useState<File>();
  const [outcome, setOutcome] = useState<Outcome>();
  const { busy, error, run } = useAction();

  function read(chosen: File) {
    if (busy) return;
    if (MODEL_FILE.test(chosen.name)) {
      setFile(undefined);
      return onModel(chosen);
    }
    setFile(chosen);
    setOutcome(undefined);
    void run(async () => {
      const { elements, warnings } = await readSchedule(chosen, options, lentTo(options));
      bringIn(elements);
      setOutcome({ ids: new Set(elements.map(idOf)), warnings, wasNamed: schedule !== undefined });
    });
  }

  return (
    <>
      <header className="page-head">
        <h1>Schedule</h1>
        <DropZone accept=".csv,.tsv,.txt,.xlsx,.ifc,.ifczip" button="Choose a schedule…" onFile={read}>
          Drop a CSV, XLSX, Revit text export or IFC model here
        </DropZone>
      </header>
      {busy && <Loading>{`Reading ${file?.name}`}</Loading>}
      {file && error && <CellProblems fileName={file.name} error={error} />}
      {file && outcome && (
        <BroughtIn fileName={file.name} outcome={outcome} onClose={() => setOutcome(undefined)} />
      )}
      {file && (error || busy || outcome?.warnings[0]) && (
        <Fold
          title="Help Charline read this file"
          aside="Sheets, headings, filters, forces from analysis, and values that the rows lack"
          className="inset"
        >
          <form
            className="stack tight"
            onSubmit={(event) => {
              event.preventDefault();
              read(file);
            }}
          >
            <DraftForm
              draft={{ schedule: options }}
              onChange={(draft) => setOptions(isRecord(draft.schedule) ? draft.schedule : {})}
              problems={error?.problems}
            >
              <Members field={group} path={['schedule']} only={optionsOf(group)} />
            </DraftForm>
            <div>
              <button disabled={busy}>Read it again</button>
            </div>
          </form>
        </Fold>
      )}
    </>
  );
}
