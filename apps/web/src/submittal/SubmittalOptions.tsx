import type { NarrativeOptions } from '../api/narrative';
import { useProject } from '../project/store';
import { entriesOf, idOf } from '../project/values';
import { address, hrefOf, setParameters } from '../shell/address';
import { earlierRevision } from './earlier-revision';

type Chosen = Pick<NarrativeOptions, 'departure' | 'since'>;

const useDepartureIds = (): string[] => [...new Set(entriesOf(useProject().departures).map(idOf))];

/** The request and the earlier revision that the address asks the narrative for. */
export function useSubmittalOptions(): Chosen {
  const [{ query }, earlier, ids] = [address.use(), earlierRevision.use(), useDepartureIds()];
  return {
    departure:
      query.has('element') || query.has('notes')
        ? undefined
        : ids.find((id) => id === query.get('departure')),
    since: query.has('since') && !query.has('notes') ? earlier?.project : undefined,
  };
}

export function SubmittalOptions({ departure = '', since }: Chosen) {
  const [earlier, ids] = [earlierRevision.use(), useDepartureIds()];
  const choose = (id: string) => setParameters({ departure: id, element: undefined, notes: undefined });
  return (
    <>
      {ids.length > 0 && (
        <label className="field">
          <span className="field-label">One request alone</span>
          <select value={departure} onChange={({ target }) => choose(target.value)}>
            <option value="">No</option>
            {ids.map((id) => (
              <option key={id} value={id}>
                Departure {id}
              </option>
            ))}
          </select>
        </label>
      )}
      <div className="ticks wide">
        {earlier ? (
          <label>
            <input
              type="checkbox"
              checked={since !== undefined}
              onChange={({ target }) => setParameters({ since: target.checked ? 'yes' : undefined })}
            />
            Add the changes since {earlier.fileName}
          </label>
        ) : (
          <a href={hrefOf('submittal', 'revisions')}>Add the changes since an earlier revision</a>
        )}
      </div>
    </>
  );
}
