import type { Path } from '@charline/input/problems';
import { type Finding, type Missing, type Note, showRatio, withinLimit } from '@charline/result';
import { Icon } from '../controls/Icon';
import { StatusMark } from '../controls/StatusMark';
import { goToField, pathOfQuestion } from '../forms/places';
import { hrefOf } from '../shell/address';

export const rulesCiting = (citation: string): string =>
  hrefOf('rules', undefined, new URLSearchParams({ search: citation }));

type CitationProps = Pick<Note, 'citation' | 'unconfirmed' | 'rule'> & { readonly href?: string };

/** A rule's citation leads to the rules of its clause. A card that holds a dagger explains it at its foot. */
export const Citation = ({
  citation,
  unconfirmed,
  rule,
  href = rule && hrefOf('rules', rule),
}: CitationProps) => (
  <cite>
    {href && citation ? (
      <a href={href} title="Read the rules of this clause">
        {citation}
      </a>
    ) : (
      citation
    )}
    {unconfirmed && (
      <span
        className="unconfirmed"
        role="img"
        aria-label="unconfirmed"
        title="Not checked against the printed standard"
      >
        †
      </span>
    )}
  </cite>
);

export function Notes({ title, notes }: { title?: string; notes: readonly (Note | string)[] }) {
  if (notes.length === 0) return null;
  return (
    <div>
      {title && <h3>{title}</h3>}
      <ul className="notes">
        {notes.map((note, index) => (
          <li key={index}>
            {typeof note === 'string' ? (
              note
            ) : (
              <>
                {note.message} <Citation {...note} />
              </>
            )}
          </li>
        ))}
      </ul>
    </div>
  );
}

/** Missing facts, each a button that leads to its field. `owner` is the element or space they are asked of. */
export function Questions({ missing, owner }: { missing: readonly Missing[]; owner: Path }) {
  if (missing.length === 0) return null;
  return (
    <ul className="questions">
      {[...new Map(missing.map(({ field, question }) => [field, question]))].map(([field, question]) => (
        <li key={field}>
          <button type="button" onClick={() => goToField(pathOfQuestion(field, owner))}>
            <Icon name="undetermined" />
            <span>{question}</span>
            <Icon name="next" />
          </button>
        </li>
      ))}
    </ul>
  );
}

export function Findings({ findings, owner }: { findings: readonly Finding[]; owner?: Path }) {
  if (findings.length === 0) return null;
  return (
    <ul className="findings">
      {findings.map((finding, index) => (
        <li key={index}>
          <StatusMark status={finding.status} />
          <div>
            <strong>{finding.title}.</strong> {finding.message} <Citation {...finding} />
            {finding.departure && <a href="#/submittal/departures"> See departure {finding.departure}.</a>}
            {owner && <Questions missing={finding.missing} owner={owner} />}
          </div>
        </li>
      ))}
    </ul>
  );
}

const FULL_SCALE = 1.25;

/** Demand over capacity, as a figure and as a bar with a tick at the limit. */
export function Ratio({ ratio, plain }: { ratio: number | null; plain?: boolean }) {
  const over = !withinLimit(ratio);
  return (
    <span className={over ? 'ratio over' : 'ratio'}>
      {!plain && (
        <span className="ratio-bar">
          <span style={{ width: `${100 * Math.min(1, (ratio ?? Infinity) / FULL_SCALE)}%` }} />
        </span>
      )}
      {ratio === null ? 'No capacity' : showRatio(ratio)}
    </span>
  );
}
