import { type Finding, measure, type Step } from '@charline/result';
import { headed, introduced, paragraph, prose, see, table } from '../compose';
import type { Block } from '../document';
import { quantityText } from '../units';
import { findingsTable, isSpaceFinding } from './building';
import { workedSteps } from './calculation';
import { layersText, protectionText } from './description';
import { type Design, groupedBy } from './groups';
import { concerned } from './notes';
import { protectionRequired } from './requirements';
import type { Subject } from './subject';
import { capitalized, citation, minutesText, statusWord } from './wording';

function coverings(subject: Subject): Block[] {
  const { units, designs } = subject;
  const finding = ({ result }: Design) =>
    result.findings.find(({ id, status }) => id === 'protection' && status !== 'not-applicable');
  const cells = (design: Design) => {
    const { element, result, route } = design;
    const outside = element.exteriorProtection?.length
      ? `; outside, ${layersText(element.exteriorProtection, units)}`
      : '';
    const judged = finding(design);
    return [
      protectionRequired(result.required),
      capitalized(protectionText(element, units) || 'bare timber') + outside,
      route?.protectionMinutes ? minutesText(route.protectionMinutes) : undefined,
      judged && citation(judged.citation, judged.unconfirmed),
      judged && statusWord(judged.status),
    ];
  };
  const bare = designs.every(
    (design) =>
      design.result.required.protectionMinutes === 0 &&
      protectionText(design.element, units) === '' &&
      !design.element.exteriorProtection?.length &&
      (finding(design)?.status ?? 'satisfied') === 'satisfied',
  );
  if (bare)
    return paragraph(
      designs.length > 0 &&
        'Every element is bare timber. None is required to have noncombustible protection on its interior faces, and none relies on any.',
    );
  return introduced(
    prose`${see('protection')} compares the noncombustible protection that the interior faces need with what is provided.`,
    table(
      { caption: 'Protection of the timber.', anchor: 'protection' },
      [
        { title: 'Elements', width: 16 },
        { title: 'Required', width: 11 },
        { title: 'Provided', width: 30 },
        { title: 'Credited', width: 11 },
        { title: 'Reference', width: 20 },
        { title: 'Status', width: 15 },
      ],
      groupedBy(designs, cells).map((like) => [
        concerned(
          subject,
          like.flatMap(({ ids }) => ids),
        ),
        ...cells(like[0]),
      ]),
    ),
  );
}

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

function spaces({ findings }: Subject): Block[] {
  const own = findings.filter(isSpaceFinding);
  // The title names the space already.
  const rows = own.map((finding) => ({
    ...finding,
    message: finding.message.replace(`${spaceOf(finding)}: `, ''),
  }));
  return [
    ...introduced(
      prose`${see('spaces')} examines the timber that is left exposed in each dwelling unit or fire area.`,
      findingsTable(rows, 'Exposed timber in each space.', 'spaces'),
    ),
    ...introduced(
      'In each space, the exposed ceiling over the ceiling allowed, plus the exposed wall over the wall allowed, may not exceed 1:',
      workedSteps(own.flatMap(exposureStep)),
    ),
  ];
}

export const protectionSection = (subject: Subject): Block[] =>
  headed({ level: 1, title: 'Protection and exposed timber' }, [...coverings(subject), ...spaces(subject)]);
