import { counted, type SizedElement, type SizedSection, showRatio } from '@charline/result';
import { sizeElements } from '../api/studies';
import { useAnswer } from '../api/use-answer';
import { Card } from '../controls/Card';
import { Empty, Loading, Outdated } from '../controls/states';
import { StatusMark } from '../controls/StatusMark';
import { applyRemedy } from '../elements/ElementAnswer';
import { elementHref } from '../forms/places';
import { Refusal } from '../forms/Problems';
import { units, useProject } from '../project/store';
import { draftsOf, idOf } from '../project/values';
import { Notes, Questions } from '../results/notes';
import { requiredText } from '../results/phrases';
import { Table } from '../results/tables';
import { address, go, hrefOf, setParameters } from '../shell/address';
import { spoken } from '../wording';

/** Each element is a search of many sections, so a long schedule is sized a page at a time. */
const PAGE = 20;
const HEADINGS = ['Section', 'Route', '#In fire', '#Before fire', 'Status', 'Apply'];

function Sized({ sized, index, settled }: { sized: SizedElement; index: number; settled: boolean }) {
  const { id, required, section, alternatives, message, missing } = sized;
  const row = ({ name, route, fireRatio, normalRatio, status, change }: SizedSection, place: number) => (
    <tr key={name}>
      <th scope="row">
        {name} {place === 0 && <span className="tag strong">least timber</span>}
      </th>
      <td>{spoken(route)}</td>
      <td className="number">{fireRatio === undefined ? '–' : showRatio(fireRatio)}</td>
      <td className="number">{showRatio(normalRatio)}</td>
      <td>
        <StatusMark status={status} />
      </td>
      <td>
        <button
          type="button"
          className="small"
          disabled={!settled}
          aria-label={`Use ${name} for ${id}`}
          onClick={() => applyRemedy(index, { message: `${name} for ${id}.`, change })}
        >
          Use
        </button>
      </td>
    </tr>
  );
  return (
    <Card title={<a href={elementHref(index)}>{id}</a>} aside={`Required: ${requiredText(required)}`}>
      {section && (
        <Table label={`Sections for ${id}`} headings={HEADINGS}>
          {[section, ...alternatives].map(row)}
        </Table>
      )}
      {message && <p className={section ? 'hint' : undefined}>{message}</p>}
      <Questions missing={missing} owner={['elements', index]} />
    </Card>
  );
}

function Sections({ chosen }: { chosen: readonly string[] }) {
  const [project, system] = [useProject(), units.use()];
  const ids = draftsOf(project.elements).map(idOf);
  const answer = useAnswer(
    (signal) => sizeElements(project, chosen, system, signal),
    [project, system, JSON.stringify(chosen)],
  );
  const { data, error, pending } = answer;
  return (
    <div className="stack" aria-busy={pending}>
      <Refusal answer={answer} />
      {pending && !data && <Loading>{`Sizing ${counted(chosen.length, 'element')}`}</Loading>}
      {data && (
        <Outdated when={error !== undefined}>
          <Notes notes={data.warnings} />
          {data.elements.map((sized) => (
            <Sized key={sized.id} sized={sized} index={ids.indexOf(sized.id)} settled={!pending} />
          ))}
        </Outdated>
      )}
    </div>
  );
}

export function SizingScreen() {
  const { item, query } = address.use();
  const elements = draftsOf(useProject().elements);
  const ids = elements.filter(({ kind }) => kind !== 'connection').map(idOf);
  const pages = Math.ceil(ids.length / PAGE);
  const page = Math.max(1, Math.min(pages, Math.floor(Number(query.get('page'))) || 1));
  const chosen = item ? [item] : ids.slice((page - 1) * PAGE, page * PAGE);
  return (
    <div className="page narrow stack">
      <header className="page-head">
        <div>
          <h1>Least sections</h1>
          <p className="hint">
            The standard sections that pass in fire and for normal strength, the shallowest in each width.
          </p>
        </div>
        <select
          aria-label="Elements to size"
          value={item ?? ''}
          onChange={({ target }) => go(hrefOf('size', target.value))}
        >
          <option value="">All elements</option>
          {ids.map((id, place) => (
            <option key={place}>{id}</option>
          ))}
        </select>
      </header>
      {chosen.length > 0 ? (
        <Sections chosen={chosen} />
      ) : (
        <Empty title="There is nothing to size">
          <a href={hrefOf('elements')}>Add a member or a panel</a>
        </Empty>
      )}
      {!item && pages > 1 && (
        <div className="row">
          <button type="button" disabled={page === 1} onClick={() => setParameters({ page: `${page - 1}` })}>
            Previous
          </button>
          Page {page} of {pages}
          <button
            type="button"
            disabled={page === pages}
            onClick={() => setParameters({ page: `${page + 1}` })}
          >
            Next
          </button>
        </div>
      )}
    </div>
  );
}
