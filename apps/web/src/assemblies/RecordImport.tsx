import type { ImportReport } from '@charline/assemblies/shape';
import { counted } from '@charline/result';
import { useState } from 'react';
import { exportAssemblies, importAssemblies } from '../api/assemblies';
import { useAction } from '../api/use-answer';
import { Card } from '../controls/Card';
import { downloadOutput, DropZone } from '../controls/files';
import { Icon } from '../controls/Icon';
import { Failure, Loading, Notice } from '../controls/states';
import { CellProblems } from '../results/CellProblems';
import { Notes } from '../results/notes';
import { BackToSearch } from './BackToSearch';

const MOST_NAMED = 10;

const tally = (ids: readonly string[], what: string): string[] =>
  ids.length === 0
    ? []
    : [
        `${counted(ids.length, 'record')} ${what}: ${ids.slice(0, MOST_NAMED).join(', ')}${ids.length > MOST_NAMED ? ', …' : ''}`,
      ];

function Report({
  report,
  fileName,
  onConfirm,
}: {
  report: ImportReport;
  fileName: string;
  onConfirm(): void;
}) {
  const { dryRun, created, updated, unchanged, warnings } = report;
  const changes = created.length + updated.length;
  const notes = [
    ...tally(created, dryRun ? 'to add' : 'added'),
    ...tally(updated, dryRun ? 'to replace' : 'replaced'),
    ...tally(unchanged, 'already on file'),
    ...warnings,
  ];
  const action = dryRun ? (
    changes > 0 && (
      <button type="button" className="primary" onClick={onConfirm}>
        Import {counted(changes, 'record')}
      </button>
    )
  ) : (
    <a className="button" href="#/assemblies?origin=user">
      See your records
    </a>
  );
  return (
    <Notice tone={dryRun ? 'info' : 'satisfied'} action={action}>
      <strong>
        {dryRun ? `${fileName} is valid. Nothing has been written yet.` : `${fileName} was imported.`}
      </strong>
      <Notes notes={notes} />
    </Notice>
  );
}

export function RecordImport() {
  const [file, setFile] = useState<File>();
  const [report, setReport] = useState<ImportReport>();
  const [importing, exporting] = [useAction(), useAction()];

  function send(chosen: File, dryRun: boolean) {
    if (importing.busy) return;
    setFile(chosen);
    setReport(undefined);
    void importing.run(async () => setReport(await importAssemblies(chosen, dryRun)));
  }

  return (
    <div className="page narrow stack">
      <BackToSearch />
      <h1>Your firm's test records</h1>
      <Card title="Import">
        <p>
          A row for each test, with columns such as Id, Kind, Product, Layup, Rating, Standard, Laboratory and
          Report. The file is checked first, and goes in whole or not at all.
        </p>
        <DropZone
          accept=".csv,.tsv,.xlsx,.json"
          button="Choose a file…"
          onFile={(chosen) => send(chosen, true)}
        >
          Drop a CSV, XLSX or JSON file here
        </DropZone>
        {importing.busy && <Loading>{`Reading ${file?.name}`}</Loading>}
        {file && importing.error && <CellProblems fileName={file.name} error={importing.error} />}
        {file && report && (
          <Report report={report} fileName={file.name} onConfirm={() => send(file, false)} />
        )}
      </Card>
      <Card title="Export">
        <div className="row spread">
          <p>All of your own records, in a workbook that can be edited and imported again.</p>
          <button
            type="button"
            disabled={exporting.busy}
            onClick={() => exporting.run(async () => downloadOutput(await exportAssemblies()))}
          >
            <Icon name="download" />
            Export as XLSX
          </button>
        </div>
        <Failure answer={exporting} />
      </Card>
    </div>
  );
}
