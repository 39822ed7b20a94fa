import { type Finding, measure, type Step } from '@charline/result';
import { introduced, prose, see, table } from '../compose';
import type { Block } from '../document';
import { quantityText } from '../units';
import { workedSteps } from './calculation';
import { groupedBy } from './groups';
import type { Subject } from './subject';
import { cited, statusWord } from './wording';

export const isSpaceFinding = ({ id }: Finding): boolean => /^(exposure|separation):/.test(id);

const EXPOSURE_TERMS = [
  ['exposedCeiling', 'U_tc'],
  ['allowedCeiling', 'U_ac'],
  ['exposedWall', 'U_tw'],
  ['allowedWall', 'U_aw'],
] as const;

const spaceOf = ({ id }: Finding): string => id.slice(id.indexOf(':') + 1);

/** Equation 6-1 for one space, from the figures and the ratio that its finding recorded. */
function exposureStep(finding: Finding): Step[] {
  const figure = (name: string) => finding.figures.find(({ id }) => id === name)?.quantity;
  const inputs = EXPOSURE_TERMS.flatMap(([name, symbol]) => {
    const quantity = figure(name);
    return quantity ? [{ symbol, quantity }] : [];
  });
  if (finding.ratio === undefined || inputs.length < EXPOSURE_TERMS.length) return [];
  const floor = figure('floorArea');
  return [
    {
      group: 'Share of the allowance that is used',
      label: `${spaceOf(finding)}${floor ? `, floor area ${quantityText(floor)}` : ''}`,
      symbol: 'ratio',
      equation: 'U_tc / U_ac + U_tw / U_aw',
      inputs,
      result: measure(finding.ratio, ''),
      citation: finding.citation,
    },
  ];
}

/** A finding without the space's name and, where the sum is printed and passes, without its figures. */
function statement(finding: Finding): Finding {
  const message = finding.message.replace(`${spaceOf(finding)}: `, '');
  const summed = finding.status === 'satisfied' && exposureStep(finding).length > 0;
  return {
    ...finding,
    message: summed ? message.replace(/\. .*/, '. The exposed areas are within that allowance.') : message,
  };
}

/** The limits on exposed timber in each dwelling unit or fire area. */
export function spaceBlocks({ findings }: Subject): Block[] {
  const own = findings.filter(isSpaceFinding);
  const rows = groupedBy(own.map(statement), (finding) => [cited(finding), finding.status]).map((like) => [
    like.map(spaceOf).join('; '),
    cited(like[0]),
    statusWord(like[0].status),
  ]);
  return [
    ...introduced(
      prose`${see('spaces')} examines the timber that is left exposed in each dwelling unit or fire area.`,
      table(
        { caption: 'Exposed timber, and the distance between its portions.', anchor: 'spaces' },
        [
          { title: 'Spaces', width: 24 },
          { title: 'Finding', width: 61 },
          { title: 'Status', width: 15 },
        ],
        rows,
      ),
    ),
    ...introduced(
      'In each space, the exposed ceiling over the ceiling allowed, plus the exposed wall over the wall allowed, may not exceed 1:',
      workedSteps(own.flatMap(exposureStep)),
    ),
  ];
}
