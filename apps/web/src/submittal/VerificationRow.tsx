import type { ProvisionItem } from '@charline/result';
import { announceChange } from '../controls/Toast';
import { currentProject, setField, typeField } from '../project/store';
import { type Draft, entriesOf, textOf } from '../project/values';

interface Props {
  readonly item: ProvisionItem;
  /** The project's verifications, which are ahead of `item` while its list is being asked for again. */
  readonly checks: readonly Draft[];
  /** Absent until a name and a date are given. */
  readonly signature?: { readonly by: string; readonly date: string };
}

function amend({ amendment }: ProvisionItem, check: Draft): void {
  const local = {
    provision: amendment,
    value: check.printed,
    citation: `a check of the printed code by ${textOf(check.by)}`,
  };
  setField(['amendments'], [...entriesOf(currentProject().amendments), local]);
  announceChange(`Amended ${amendment} to ${textOf(check.printed)}.`);
}

function Disagreement({ item, check, place }: { item: ProvisionItem; check: Draft; place: number }) {
  if (item.state === 'amended') return <small>The project amends it.</small>;
  return (
    <>
      <input
        aria-label={`Printed value of ${item.citation}`}
        placeholder="What the book has"
        value={textOf(check.printed)}
        onChange={({ target }) => typeField(['verifications', place, 'printed'], target.value || undefined)}
      />
      {item.amendment && (
        <button type="button" className="small" disabled={!check.printed} onClick={() => amend(item, check)}>
          Amend the project to this
        </button>
      )}
    </>
  );
}

export function VerificationRow({ item, checks, signature }: Props) {
  const { provision, digest } = item;
  const place = checks.findLastIndex((entry) => entry.provision === provision && entry.digest === digest);
  const check = checks[place];
  const answered = check && (check.disagrees ? 'Disagrees' : 'Agrees');
  const answer = (word: string) => {
    const others = checks.filter((entry) => entry.provision !== provision);
    const own =
      word === answered
        ? []
        : [{ provision, digest, ...signature, ...(word === 'Disagrees' && { disagrees: true }) }];
    setField(['verifications'], others.length + own.length > 0 ? [...others, ...own] : undefined);
  };
  return (
    <tr>
      <th scope="row">{item.citation}</th>
      <td>{item.holds}</td>
      <td>
        <div className="stack tight">
          <div className="segments" role="group" aria-label={`${item.citation}: ${provision}`}>
            {['Agrees', 'Disagrees'].map((word) => (
              <button
                type="button"
                key={word}
                aria-pressed={word === answered}
                disabled={!signature}
                onClick={() => answer(word)}
              >
                {word}
              </button>
            ))}
          </div>
          {check && <small>{`${textOf(check.by)}, ${textOf(check.date)}`}</small>}
          {!check && item.state === 'changed' && (
            <small>{`Changed since ${item.by} checked it on ${item.date}.`}</small>
          )}
          {check && answered === 'Disagrees' && <Disagreement {...{ item, check, place }} />}
        </div>
      </td>
    </tr>
  );
}
