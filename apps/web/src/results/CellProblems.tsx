import { fieldName } from '@charline/input/problems';
import { counted } from '@charline/result';
import type { RequestError } from '../api/client';
import { Failure, Notice } from '../controls/states';
import { Table } from './tables';

const MOST_SHOWN = 500;

/** Why a table file was refused, cell by cell. */
export function CellProblems({ fileName, error }: { fileName: string; error: RequestError }) {
  const { problems } = error;
  if (!problems.some(({ row, line }) => row ?? line)) return <Failure answer={{ error }} />;
  const hasSheets = problems.some(({ sheet }) => sheet);
  return (
    <div className="stack tight cell-problems">
      <Notice tone="refused">
        <strong>
          {fileName} has {counted(problems.length, 'problem')}, so nothing was brought in.
        </strong>{' '}
        Correct the file and drop it again.
        {problems.length > MOST_SHOWN && ` The first ${MOST_SHOWN} are listed.`}
      </Notice>
      <Table
        label="Problems by cell"
        headings={[...(hasSheets ? ['Sheet'] : []), '#Row', 'Column', 'Id', 'Problem']}
      >
        {problems.slice(0, MOST_SHOWN).map(({ sheet, row, line, column, id, path, message }, index) => (
          <tr key={index}>
            {hasSheets && <td>{sheet}</td>}
            <td className="number">{row ?? line}</td>
            <td>{column ?? fieldName(path)}</td>
            <td>{id}</td>
            <td>{message}</td>
          </tr>
        ))}
      </Table>
    </div>
  );
}
