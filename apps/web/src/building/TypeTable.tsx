import { type Finding, isOpen, passes, type TypeComparison, type TypeOption } from '@charline/result';
import { type ReactNode, useState } from 'react';
import { Card } from '../controls/Card';
import { Fold } from '../controls/Fold';
import { Segments } from '../controls/Segments';
import { StatusMark } from '../controls/StatusMark';
import { announceChange } from '../controls/Toast';
import { setField } from '../project/store';
import { Citation } from '../results/notes';
import { spoken } from '../wording';

/** Each limit's finding, its heading, and its words. */
const LIMITS: readonly (readonly [string, string, (allowed: TypeOption['allowed']) => string])[] = [
  ['height', 'Height', ({ height }) => height],
  ['stories', 'Stories', ({ stories }) => stories],
  [
    'area',
    'Story area, and total area',
    ({ storyArea, totalArea }) => [...new Set([storyArea, totalArea])].join('\n'),
  ],
];

const VERDICTS: Readonly<Record<string, string>> = {
  satisfied: 'Permitted',
  'not-satisfied': 'Not permitted',
  undetermined: 'Not known',
};

const FAMILIES = [
  ['IV', 'Type IV'],
  ['III V', 'III and V'],
  ['I II', 'I and II'],
  ['fit', 'All that fit'],
] as const;

type Family = (typeof FAMILIES)[number][0];

const familyOf = (id = 'IV') =>
  FAMILIES.find(([numerals]) => numerals.split(' ').includes(id.replace(/-.*/, '')))?.[0];

function adopt(id: string): void {
  setField(['building', 'constructionType'], id);
  announceChange(`The building is now Type ${id}.`);
}

const objections = ({ findings }: TypeOption): Finding[] => findings.filter(isOpen);

const Limit = ({ text, finding }: { text: string; finding?: Finding }) => (
  <span className="lines" title={finding?.message}>
    {finding?.status === 'not-satisfied' ? <StatusMark status="not-satisfied" label={text} /> : text}
    {finding?.status === 'not-satisfied' && <span className="unseen">exceeded</span>}
    <Citation unconfirmed={finding?.unconfirmed} />
  </span>
);

export function TypeTable({ comparison: { types, current, edition } }: { comparison: TypeComparison }) {
  const [chosen, setChosen] = useState<Family>();
  const family: Family = chosen ?? familyOf(current) ?? 'IV';
  const fitting = types.filter(({ status }) => passes(status));
  const shown = family === 'fit' ? fitting : types.filter(({ id }) => familyOf(id) === family);
  const row = (heading: string, cell: (type: TypeOption) => ReactNode) => (
    <tr key={heading}>
      <th scope="row">{heading}</th>
      {shown.map((type) => (
        <td key={type.id} className={type.id === current ? 'current' : undefined}>
          {cell(type)}
        </td>
      ))}
    </tr>
  );
  const band = (heading: string, citation: string) => (
    <tr className="band">
      <th colSpan={shown.length + 1} scope="colgroup">
        {heading} <Citation citation={citation} />
      </th>
    </tr>
  );
  return (
    <Card
      title="Construction types"
      aside={<Segments label="Types shown" value={family} onChange={setChosen} options={FAMILIES} />}
    >
      <p>
        {fitting.length > 0
          ? `Under ${spoken(edition)} this building fits Type ${fitting.map(({ id }) => id).join(', ')}.`
          : `No type is yet shown to fit this building under ${spoken(edition)}.`}
      </p>
      {shown.length > 0 && (
        <div className="table-frame" tabIndex={0}>
          <table className="types" aria-label="Construction types compared">
            <thead>
              <tr>
                <td />
                {shown.map(({ id }) => (
                  <th key={id} scope="col" className={id === current ? 'current' : undefined}>
                    <span className="row">
                      {id}
                      {id === current ? (
                        <span className="tag strong">chosen</span>
                      ) : (
                        <button
                          type="button"
                          className="small"
                          aria-label={`Use Type ${id}`}
                          onClick={() => adopt(id)}
                        >
                          Use
                        </button>
                      )}
                    </span>
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {row('This building', ({ status }) => (
                <StatusMark status={status} label={VERDICTS[status]} />
              ))}
              {band('Most allowed', 'IBC 504.3, 504.4, 506.2')}
              {LIMITS.map(([id, heading, words]) =>
                row(heading, (type) => (
                  <Limit
                    text={words(type.allowed)}
                    finding={type.findings.find((finding) => finding.id === id)}
                  />
                )),
              )}
              {shown.some((type) => objections(type).length > 0) &&
                row('Why not', (type) =>
                  objections(type).map(({ id, title, message }) => (
                    <Fold key={id} title={title} className="inset">
                      <span className="fine">{message}</span>
                    </Fold>
                  )),
                )}
              {band('Fire-resistance ratings', 'IBC Table 601')}
              {shown[0]?.ratings.map(({ id, label }) =>
                row(label, ({ ratings }) => {
                  const rating = ratings.find((each) => each.id === id);
                  return (
                    <>
                      {rating?.text}
                      <Citation unconfirmed={rating?.unconfirmed} />
                    </>
                  );
                }),
              )}
              {band('Timber', '')}
              {(['timber', 'exposure'] as const).map((name) =>
                row(name === 'timber' ? 'Where it may be used' : 'How much may show', (type) => (
                  <span className="fine">
                    {type[name].message} <Citation {...type[name]} />
                  </span>
                )),
              )}
            </tbody>
          </table>
        </div>
      )}
    </Card>
  );
}
