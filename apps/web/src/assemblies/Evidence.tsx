/** Each kind of evidence, the strongest first, with what it is good for. */
const KINDS = [
  [
    'laboratory-report',
    'Laboratory report',
    'The facts are from the report of the laboratory that ran the test.',
  ],
  [
    'published-research',
    'Published research',
    'The facts are from a research publication, which may assign no rating. Obtain the report before relying on it.',
  ],
  [
    'manufacturer-claim',
    "Manufacturer's claim",
    'The maker says so. Ask for the laboratory report before relying on it.',
  ],
  ['press-account', 'Press account', 'A news item says so. Treat it as a lead, and find the report.'],
] as const;

const UNSTATED = [
  undefined,
  'Evidence not stated',
  'The record does not say what kind of document it rests on.',
] as const;

export function Evidence({ evidence, explained }: { evidence?: string; explained?: boolean }) {
  const rank = KINDS.findIndex(([id]) => id === evidence);
  const [, label, meaning] = KINDS[rank] ?? UNSTATED;
  const strength = rank < 0 ? 0 : KINDS.length - rank;
  return (
    <div>
      <span className="evidence">
        <span className="pips" role="img" aria-label={`Strength ${strength} of ${KINDS.length}`}>
          {KINDS.map(([id], index) => (
            <i key={id} className={index < strength ? 'on' : undefined} />
          ))}
        </span>
        {label}
      </span>
      {explained && <p className="hint">{meaning}</p>}
    </div>
  );
}
