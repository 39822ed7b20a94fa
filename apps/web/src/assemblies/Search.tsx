import type { Assembly, AssemblyPage } from '@charline/assemblies/shape';
import { counted, type UnitSystem } from '@charline/result';
import { useEffect, useState } from 'react';
import { searchAssemblies, type Search as Request } from '../api/assemblies';
import { useAction, useAnswer } from '../api/use-answer';
import { Icon } from '../controls/Icon';
import { Empty, Failure, Loading, Outdated } from '../controls/states';
import { units, useProject } from '../project/store';
import { draftsOf, idOf } from '../project/values';
import { address, hrefOf, setParameters } from '../shell/address';
import { spoken } from '../wording';
import { lastSearch } from './BackToSearch';
import { Evidence } from './Evidence';
import { FACETS, filterOf, Filters } from './Filters';
import { addProjectTest } from './ProjectTestScreen';

const SORTS = {
  relevance: 'Most relevant',
  rating: 'Highest rating',
  thickness: 'Thinnest',
  date: 'Newest',
  id: 'Lowest id',
};

/** A facet in use is counted without its own filter, so that its other values stay on offer. */
async function searchWithFacets(
  request: Request,
  system: UnitSystem,
  signal: AbortSignal,
): Promise<AssemblyPage> {
  const inUse = Object.keys(request.filter).filter((name) => name in FACETS);
  const [page, ...widened] = await Promise.all([
    searchAssemblies(request, system, signal),
    ...inUse.map((name) =>
      searchAssemblies(
        { ...request, filter: { ...request.filter, [name]: undefined }, first: 0 },
        system,
        signal,
      ),
    ),
  ]);
  const own = widened.flatMap(({ facets }, index) => facets.filter(({ name }) => name === inUse[index]));
  return { ...page, facets: [...own, ...page.facets] };
}

function Hit({ record, differences }: { record: Assembly; differences?: readonly string[] }) {
  const { id, title, kind, section, protection, topping, standard, laboratory, date } = record;
  const covered = protection && (protection === 'none' ? 'exposed' : protection);
  const facts = [spoken(kind), section, covered, topping && topping !== 'none' && `${topping} topping`];
  return (
    <li>
      <div>
        <a href={hrefOf('assemblies', id)}>{title}</a>{' '}
        {record.origin === 'user' && <span className="tag strong">your firm</span>}
        <p>{facts.filter(Boolean).join(' · ')}</p>
        <p className="hint">{[standard, laboratory, date].filter(Boolean).join(' · ')}</p>
        {differences && <p>Differs: {differences.join('; ')}</p>}
      </div>
      <div>
        <strong>{record.result}</strong>
        <Evidence evidence={record.evidence} />
      </div>
    </li>
  );
}

function Hits({ first, request, settled }: { first: AssemblyPage; request: Request; settled: boolean }) {
  const [later, setLater] = useState<{ after: AssemblyPage; pages: AssemblyPage[] }>();
  const { busy, error, run } = useAction();
  const pages = later?.after === first ? later.pages : [];
  const { hasNextPage, endCursor } = (pages.at(-1) ?? first).pageInfo;
  const more = async () =>
    setLater({
      after: first,
      pages: [...pages, await searchAssemblies({ ...request, after: endCursor }, units.get())],
    });
  if (first.nearest.length > 0)
    return (
      <>
        <p role="note">{first.note}</p>
        <ul className="hits" aria-label="Nearest tests">
          {first.nearest.map(({ assembly, differences }) => (
            <Hit key={assembly.id} record={assembly} differences={differences} />
          ))}
        </ul>
      </>
    );
  if (first.totalCount === 0)
    return (
      <Empty title="No test matches">
        <p>Try fewer words or filters. If you hold a report that is not here, add it as your own record.</p>
        <a href={hrefOf('assemblies')}>Clear the search</a>
      </Empty>
    );
  return (
    <>
      {first.note && <p role="note">{first.note}</p>}
      <ul className="hits" aria-label="Tests found">
        {[first, ...pages]
          .flatMap(({ nodes }) => nodes)
          .map((record) => (
            <Hit key={record.id} record={record} />
          ))}
      </ul>
      <Failure answer={{ error }} />
      {hasNextPage && (
        <button type="button" disabled={busy || !settled} onClick={() => run(more)}>
          Show more
        </button>
      )}
    </>
  );
}

function ProjectTests() {
  const tests = draftsOf(useProject().tests);
  if (tests.length === 0) return null;
  return (
    <p className="row">
      In this project's file:
      {tests.map((test, index) => (
        <a key={index} href={hrefOf('project-tests', `${index + 1}`)}>
          {idOf(test) || 'No id'}
        </a>
      ))}
    </p>
  );
}

export function Search() {
  const [{ query }, system] = [address.use(), units.use()];
  const sort = Object.keys(SORTS).find((name) => name === query.get('sort')) ?? 'relevance';
  const request = { search: query.get('search') ?? '', filter: filterOf(query), sort };
  const answer = useAnswer((signal) => searchWithFacets(request, system, signal), [`${query}`, system]);
  const { data, error, pending } = answer;
  useEffect(() => lastSearch.set(hrefOf('assemblies', undefined, query)), [query]);
  return (
    <div className="page stack">
      <header className="page-head">
        <h1>Tested assemblies</h1>
        <a className="button" href="#/assemblies?import">
          <Icon name="upload" />
          Import or export
        </a>
        <a className="button" href="#/assemblies?add">
          <Icon name="add" />
          Add a record
        </a>
        <button type="button" onClick={addProjectTest}>
          <Icon name="add" />
          Add a test to this project
        </button>
      </header>
      <div className="search">
        <input
          type="search"
          aria-label="Search the tests"
          placeholder="Search, as in: 2 hour 5-ply exposed CLT floor"
          value={request.search}
          onChange={({ target }) => setParameters({ search: target.value })}
        />
        <Filters query={query} facets={data?.facets ?? []} problems={error?.problems} />
        <section className="stack tight" aria-label="Results" aria-busy={pending}>
          <div className="row spread">
            <p className="row">
              <strong role="status">{data && !error && counted(data.totalCount, 'test')}</strong>
              {query.size > 0 && <a href={hrefOf('assemblies')}>Clear</a>}
            </p>
            <select
              aria-label="Order"
              value={sort}
              onChange={({ target }) => setParameters({ sort: target.value })}
            >
              {Object.entries(SORTS).map(([name, title]) => (
                <option key={name} value={name}>
                  {title} first
                </option>
              ))}
            </select>
          </div>
          {data && !error && data.reading.length > 0 && (
            <p className="hint">Read as: {data.reading.join('; ')}</p>
          )}
          <ProjectTests />
          <Failure answer={answer} />
          {data ? (
            <Outdated when={error !== undefined}>
              <Hits first={data} request={request} settled={!pending} />
            </Outdated>
          ) : (
            pending && <Loading>Searching</Loading>
          )}
        </section>
      </div>
    </div>
  );
}
