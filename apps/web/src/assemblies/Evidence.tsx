const STRONGEST = 4;

/** Each kind of evidence, with its strength and what it is good for. */
const KINDS: Readonly<Record<string, readonly [strength: number, label: string, meaning: string]>> = {
  'laboratory-report': [
    4,
    'Laboratory report',
    'The facts are from the report of the laboratory that ran the test.',
  ],
  listing: [
    4,
    'Listing',
    "A certifier lists or classifies it. Read the current listing, and cite it as the element's certified design or firestop.",
  ],
  'code-table': [
    4,
    'Code table',
    'The code itself assigns the rating. A light-frame element is compared with it by the prescriptive route.',
  ],
  'published-research': [
    3,
    'Published research',
    'The facts are from a research publication, which may assign no rating. Obtain the report before relying on it.',
  ],
  'manufacturer-claim': [
    2,
    "Manufacturer's claim",
    'The maker says so. Ask for the laboratory report before relying on it.',
  ],
  'press-account': [1, 'Press account', 'A news item says so. Treat it as a lead, and find the report.'],
};

const UNSTATED = [
  0,
  'Evidence not stated',
  'The record does not say what kind of document it rests on.',
] as const;

export function Evidence({ evidence = '', explained }: { evidence?: string; explained?: boolean }) {
  const [strength, label, meaning] = KINDS[evidence] ?? UNSTATED;
  return (
    <div>
      <span className="evidence">
        <span className="pips" role="img" aria-label={`Strength ${strength} of ${STRONGEST}`}>
          {Array.from({ length: STRONGEST }, (_, index) => (
            <i key={index} className={index < strength ? 'on' : undefined} />
          ))}
        </span>
        {label}
      </span>
      {explained && <p className="hint">{meaning}</p>}
    </div>
  );
}
