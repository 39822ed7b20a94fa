import type { Assembly } from '@charline/assemblies/shape';
import { showRating } from '@charline/result';
import { useState } from 'react';
import { deleteAssembly, findAssembly } from '../api/assemblies';
import { useAction, useAnswer } from '../api/use-answer';
import { Card } from '../controls/Card';
import { Awaiting, Empty, Failure, Notice } from '../controls/states';
import { announce } from '../controls/Toast';
import { units } from '../project/store';
import { Notes } from '../results/notes';
import { quantityText } from '../results/phrases';
import { go, hrefOf } from '../shell/address';
import { spoken } from '../wording';
import { BackToSearch } from './BackToSearch';
import { Evidence } from './Evidence';
import { RecordForm } from './RecordForm';
import { TryTest } from './TryTest';

const maybe = <T,>(value: T | undefined, words: (value: T) => string) =>
  value === undefined ? undefined : words(value);

/** What a source leaves out matters as much as what it says, so an unknown fact is listed too. */
const Facts = ({ facts }: { facts: Readonly<Record<string, string | undefined>> }) => (
  <dl className="record">
    {Object.entries(facts).map(([title, value]) => (
      <div key={title}>
        <dt>{title}</dt>
        <dd className={value ? undefined : 'hint'}>{value ?? 'Not known'}</dd>
      </div>
    ))}
  </dl>
);

const specimenOf = (record: Assembly) => ({
  Kind: spoken(record.kind),
  Product: maybe(record.product, spoken),
  Section: record.section ?? maybe(record.thickness, quantityText),
  'Grade and species': [record.grade, record.species].filter(Boolean).join(', ') || undefined,
  Manufacturer: record.manufacturer,
  Protection: record.protection,
  ...(['floor', 'roof'].includes(record.kind) && { Topping: record.topping }),
  ...(['floor', 'roof', 'wall'].includes(record.kind) && { Joint: record.joint }),
  ...(record.kind !== 'penetration' && { Loading: record.loading }),
});

const testOf = (record: Assembly) => ({
  Standard: record.standard,
  ...(record.kind === 'penetration'
    ? {
        'F rating': maybe(record.fRatingMinutes, showRating),
        'T rating': maybe(record.tRatingMinutes, showRating),
      }
    : {
        Rating: maybe(record.ratingMinutes, showRating),
        'Time reached': maybe(record.timeReachedMinutes, (minutes) => `${minutes} min`),
      }),
  'Ended by': maybe(record.endedBy, spoken),
  'Hose stream': maybe(record.hoseStream, (passed) => (passed ? 'Passed' : 'Not passed')),
  Laboratory: record.laboratory,
  Sponsor: record.sponsor,
  Report: record.report,
  Date: record.date,
});

function OwnRecordActions({ record }: { record: Assembly }) {
  const [confirming, setConfirming] = useState(false);
  const { busy, error, run } = useAction();
  const remove = async () => {
    await deleteAssembly(record);
    announce(`Deleted ${record.id}.`);
    go(hrefOf('assemblies'), 'replaceState');
  };
  return (
    <div className="row">
      <Failure answer={{ error }} />
      {confirming ? (
        <button type="button" className="danger" disabled={busy} onClick={() => run(remove)}>
          Delete for good
        </button>
      ) : (
        <a className="button" href={`${hrefOf('assemblies', record.id)}?edit`}>
          Edit
        </a>
      )}
      <button type="button" onClick={() => setConfirming(!confirming)}>
        {confirming ? 'Keep it' : 'Delete…'}
      </button>
    </div>
  );
}

const RecordView = ({ record }: { record: Assembly }) => (
  <>
    <header className="page-head">
      <div>
        <h1>{record.title}</h1>
        <p className="hint">
          {record.id} · {record.result} ·{' '}
          {record.origin === 'user' ? "Your firm's record" : 'Shipped with Charline'}
        </p>
      </div>
      {record.origin === 'user' && <OwnRecordActions record={record} />}
    </header>
    {record.cautions.length > 0 && (
      <Notice tone="needs-approval">
        <Notes notes={record.cautions} />
      </Notice>
    )}
    <div className="columns">
      <Card title="Specimen">
        <Facts facts={specimenOf(record)} />
      </Card>
      <Card title="Test">
        <Facts facts={testOf(record)} />
      </Card>
    </div>
    <Card title="Evidence and sources">
      <Evidence evidence={record.evidence} explained />
      {record.notes && <p>{record.notes}</p>}
      <Notes title="Limitations" notes={record.limitations} />
      <ul className="notes">
        {record.sources.map(({ title, url }, index) => (
          <li key={index}>
            {url && /^https?:/i.test(url) ? (
              <a href={url} target="_blank" rel="noreferrer">
                {title ?? url}
              </a>
            ) : (
              title
            )}
          </li>
        ))}
        {record.sources.length === 0 && <li className="hint">No source is on record.</li>}
      </ul>
    </Card>
    {record.kind !== 'penetration' && record.evidence !== 'code-table' && (
      <TryTest id={record.id} kind={record.kind} product={record.product} />
    )}
  </>
);

export function RecordPage({ id, editing }: { id: string; editing: boolean }) {
  const system = units.use();
  const answer = useAnswer((signal) => findAssembly(id, system, signal), [system, editing], 0);
  const { data, error } = answer;
  if (data?.origin === 'user' && editing) return <RecordForm key={data.version} former={data} />;
  return (
    <div className="page narrow stack">
      <BackToSearch />
      {data === undefined || error ? (
        <Awaiting answer={answer}>Fetching the record</Awaiting>
      ) : data ? (
        <RecordView record={data} />
      ) : (
        <Empty title={`There is no record ${id}`}>
          <p>It may have been deleted, or belong to another firm's catalogue.</p>
        </Empty>
      )}
    </div>
  );
}
