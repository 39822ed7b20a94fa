import type { Check, ChecklistItem, Step } from '@charline/result';
import { Fragment, type ReactNode } from 'react';
import { Fold } from '../controls/Fold';
import { StatusMark } from '../controls/StatusMark';
import { spoken } from '../wording';
import { Citation, Ratio, rulesCiting } from './notes';
import { quantityText } from './phrases';

interface TableProps {
  readonly label: string;
  /** A heading that starts with `#` is over numbers, which line up on the right. */
  readonly headings: readonly string[];
  readonly children: ReactNode;
}

export const Table = ({ label, headings, children }: TableProps) => (
  <div className="table-frame" tabIndex={0}>
    <table aria-label={label}>
      <thead>
        <tr>
          {headings.map((heading) => (
            <th key={heading} scope="col" className={heading.startsWith('#') ? 'number' : undefined}>
              {heading.replace('#', '')}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>{children}</tbody>
    </table>
  </div>
);

export function Checks({ checks }: { checks: readonly Check[] }) {
  if (checks.length === 0) return null;
  return (
    <Table label="Checks" headings={['Check', '#Demand', '#Capacity', '#In fire', '#Before fire']}>
      {checks.map((check, index) => (
        <tr key={index}>
          <th scope="row">
            {spoken(check.id)} <Citation {...check} />
          </th>
          <td className="number">{quantityText(check.demand)}</td>
          <td className="number">{quantityText(check.capacity)}</td>
          <td className="number">
            <Ratio ratio={check.ratio} />
          </td>
          <td className="number">
            {check.normalRatio === undefined ? '–' : <Ratio ratio={check.normalRatio} plain />}
          </td>
        </tr>
      ))}
    </Table>
  );
}

export const STATES = {
  met: { status: 'satisfied', label: 'Met' },
  'not-met': { status: 'not-satisfied', label: 'Not met' },
  unknown: { status: 'undetermined', label: 'Unknown' },
} as const;

export const Checklist = ({ items, listed }: { items: readonly ChecklistItem[]; listed?: boolean }) => (
  <Table
    label={listed ? 'Prescriptive checklist' : 'Test checklist'}
    headings={['Item', listed ? 'Listed' : 'Tested', 'Proposed', 'Result']}
  >
    {items.map((item, index) => (
      <tr key={index}>
        <th scope="row">{item.title}</th>
        <td>{item.tested}</td>
        <td>{item.proposed}</td>
        <td>
          <StatusMark {...STATES[item.state]} />
          {item.state !== 'met' && (
            <p className="hint">
              {item.message} <Citation {...item} href={rulesCiting(item.citation)} />
            </p>
          )}
        </td>
      </tr>
    ))}
  </Table>
);

const SIGNS: Readonly<Record<string, string>> = {
  '*': '×',
  sqrt: '√',
  pi: 'π',
  alpha: 'α',
  beta: 'β',
  gamma: 'γ',
  lambda: 'λ',
  sigma: 'σ',
  tau: 'τ',
  psi_: 'ψ_',
};
const SPELLED = /\*|\bpsi_|\b(?:sqrt|pi|alpha|beta|gamma|lambda|sigma|tau)(?![a-z])/g;

/** An equation in plain text, with its signs, subscripts and simple powers set as such. */
const Formula = ({ text }: { text: string }) =>
  text
    .replace(SPELLED, (name) => SIGNS[name] ?? name)
    .split(/(_\w+(?:,\w+)*|\^[\d.]+)/)
    .map((part, index) => {
      const Script = part.startsWith('_') ? 'sub' : 'sup';
      return index % 2 ? <Script key={index}>{part.slice(1)}</Script> : part;
    });

export function Steps({ steps = [] }: { steps?: readonly Step[] }) {
  if (steps.length === 0) return null;
  return (
    <Fold title="Calculation, step by step" className="inset">
      <Table label="Calculation steps" headings={['Step', 'Working', '#Result']}>
        {steps.map((step, index) => (
          <Fragment key={index}>
            {step.group !== steps[index - 1]?.group && (
              <tr className="band">
                <th colSpan={3} scope="colgroup">
                  {spoken(step.group)}
                </th>
              </tr>
            )}
            <tr>
              <th scope="row">
                {step.label} <Citation {...step} />
              </th>
              <td className="formula">
                <Formula text={[step.symbol, step.equation].filter(Boolean).join(' = ')} />
                {step.substituted && (
                  <p className="hint">
                    = <Formula text={step.substituted} />
                  </p>
                )}
              </td>
              <td className="number">{quantityText(step.result)}</td>
            </tr>
          </Fragment>
        ))}
      </Table>
    </Fold>
  );
}
