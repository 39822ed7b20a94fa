import type { Assembly } from '@charline/assemblies/shape';
import type { LackingFact } from '@charline/result';
import { type SubmitEvent, useState } from 'react';
import { useAction } from '../api/use-answer';
import { useTestForm } from '../assemblies/test-form';
import { Card } from '../controls/Card';
import { chooseFile } from '../controls/files';
import { Icon } from '../controls/Icon';
import { Segments } from '../controls/Segments';
import { Failure } from '../controls/states';
import { announce } from '../controls/Toast';
import type { Field } from '../forms/form';
import { DraftForm } from '../forms/providers';
import { type Section, Sections } from '../forms/Sections';
import { type Draft, idOf, isBlank } from '../project/values';
import { go } from '../shell/address';
import { requestHref } from './address';
import { type Keeper, keepReport } from './keep-report';

const KEEPERS = [
  ['project', 'This project'],
  ['store', "The firm's records"],
] as const;

/** What the narrative cites a report by, and prints of it. */
const OF_THE_REPORT = ['laboratory', 'report', 'date', 'limitations'];

/** The record's fields, with only the lacking members of a group such as `joint`. */
function narrowed(group: Field, lacking: readonly string[]): Field {
  const wanted = lacking.includes('loading.total') ? [...lacking, 'loading.percentOfAsd'] : lacking;
  const fields = group.fields?.map((field) => {
    const members = field.fields?.filter(({ name }) => wanted.includes(`${field.name}.${name}`));
    return members?.length && !wanted.includes(field.name) ? { ...field, fields: members } : field;
  });
  return { ...group, fields };
}

interface Props {
  readonly record: Draft;
  /** Absent for a test of the project's own. */
  readonly stored?: Assembly;
  readonly lacking: readonly LackingFact[];
  readonly element: string;
}

/** Asks for the facts that a record lacks. A shipped record cannot be changed, so a copy of it is completed. */
export function ReportForm({ record, stored, lacking, element }: Props) {
  const firms = stored?.origin === 'user';
  const [draft, setDraft] = useState<Draft>(stored ? { ...record, id: `${stored.id}-report` } : record);
  const [keeper, setKeeper] = useState<Keeper>(firms ? 'store' : 'project');
  const [pdf, setPdf] = useState<File>();
  const { group, form } = useTestForm(draft);
  const { busy, error, run } = useAction();
  const inPlace = !stored || (firms && keeper === 'store');

  const fields = lacking.map(({ field }) => field);
  const names = [...new Set(fields.map((field) => field.replace(/\..*/, '')))];
  const identity = [...(inPlace ? [] : ['id']), ...OF_THE_REPORT.filter((name) => isBlank(record[name]))];
  const onRecord = Object.keys(record).filter((name) => !['id', ...names, ...identity].includes(name));
  const layout: Section[] = [
    { title: 'What was lacking', names },
    { title: 'The report', names: identity },
    { title: 'Already on record: check it against the report', names: onRecord, folded: true },
  ];

  function keep(event: SubmitEvent) {
    event.preventDefault();
    // Evidence that is cleared stays as it was, since a blank would be taken for the report itself.
    const evidence = draft.evidence ?? record.evidence;
    const test = { ...draft, ...(inPlace && { id: record.id }), ...(evidence !== undefined && { evidence }) };
    const replaces = stored ? { stored: inPlace ? stored : undefined } : { own: idOf(record) };
    void run(async () => {
      await keepReport({ test, keeper, replaces, pdf });
      announce(`Kept ${idOf(test)} in ${keeper === 'store' ? "the firm's records" : 'this project'}.`);
      go(requestHref(element, idOf(test)));
    });
  }

  return (
    <Card title="When the report arrives" aside="Enter only what it states. A blank stays unknown">
      <form className="stack report-form" onSubmit={keep}>
        <DraftForm {...form} draft={draft} onChange={setDraft} problems={error?.problems} wanted={names}>
          <Sections group={narrowed(group, fields)} path={[]} layout={layout} />
        </DraftForm>
        <Failure answer={{ error }} />
        <div className="row spread">
          <button type="button" onClick={() => chooseFile('.pdf,application/pdf', setPdf)}>
            <Icon name="upload" />
            {pdf ? `Replace ${pdf.name}` : 'Attach the PDF'}
          </button>
          {stored && (
            <Segments label="Where to keep it" value={keeper} options={KEEPERS} onChange={setKeeper} />
          )}
          <button className="primary" disabled={busy}>
            Keep the record
          </button>
        </div>
      </form>
    </Card>
  );
}
