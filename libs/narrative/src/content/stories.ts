// The building story by story: its section, its uses, the area calculation and the separations.
import type { Level, Mezzanine, Use } from '@charline/project';
import {
  capitalized,
  type LevelResult,
  showRating,
  storiesIn,
  storiesText,
  type UnitSystem,
} from '@charline/result';
import { headed, introduced, prose, see, table } from '../compose';
import type { Block } from '../document';
import { drawBuilding } from '../figures';
import type { Subject } from './subject';
import { amount, citation, distance, idList } from './wording';

const [SECTION, USES, AREA, SEPARATIONS] = [
  'building-section',
  'uses-by-story',
  'area-calculation',
  'separations',
];

function useText(use: Use & Partial<Mezzanine>, units: UnitSystem): string {
  const area = (label: string, squareFeet?: number) =>
    squareFeet && `${label}${amount(squareFeet, 'sf', units)}`;
  return [
    `Group ${use.occupancy}`,
    use.tower !== undefined && `tower ${use.tower}`,
    use.use !== 'other' && use.use?.replace('-', ' '),
    area('', use.area),
    use.accessory && 'accessory',
    use.occupantLoad !== undefined && `occupant load ${use.occupantLoad}`,
    use.inDwellingUnit && 'within a dwelling unit',
    area('in a room of ', use.roomArea),
    area('enclosed over ', use.enclosedArea),
    use.exits && `${use.exits} ${use.exits === 1 ? 'way' : 'ways'} out`,
    area('with equipment platforms of ', use.platformArea),
  ]
    .filter(Boolean)
    .join(', ');
}

const contentsOf = ({ uses, mezzanines = [], incidentalUses = [] }: Level, units: UnitSystem): string =>
  [
    ...uses.map((use) => useText(use, units)),
    ...mezzanines.map((mezzanine) => `Mezzanine: ${useText(mezzanine, units)}`),
    ...incidentalUses.map(
      ({ room, area, sprinklered }) =>
        `Incidental: ${room.replace('-', ' ')}, ${amount(area, 'sf', units)}${sprinklered ? ', sprinklered' : ''}`,
    ),
  ].join('. ');

function usesTable({ project, evaluation, units }: Subject): Block[] {
  const { levels = [], roofUses = [] } = project.building ?? {};
  const rowOf = (result: LevelResult) => {
    const level = levels.find(
      ({ story, through = story }) => (result.story - story) * (result.story - through) <= 0,
    );
    return [
      `${capitalized(storiesText(storiesIn(result)))}${result.podium ? ', podium' : ''}`,
      level && contentsOf(level, units),
      level?.storyHeight !== undefined && distance(level.storyHeight, units),
    ];
  };
  return table(
    { caption: 'Uses of each story.', anchor: USES },
    [
      { title: 'Level', width: 18 },
      { title: 'Uses', width: 70 },
      { title: 'Story height', width: 12, numeric: true },
    ],
    [
      ...(roofUses.length > 0
        ? [['Roof', roofUses.map((use) => useText(use, units)).join('. '), false as const]]
        : []),
      ...(evaluation.levels ?? []).toReversed().map(rowOf),
    ],
  );
}

function stack(subject: Subject): Block[] {
  const { levels, roofUses } = subject.evaluation;
  if (!levels) return introduced(prose`The roof is occupied (${see(USES)}).`, usesTable(subject));
  const caption = "The building in section, with each story's uses and its share of the allowable area.";
  return introduced(prose`${see(SECTION)} shows the building in section, and ${see(USES)} lists its uses.`, [
    { type: 'figure', drawing: drawBuilding(levels, roofUses), anchor: SECTION, caption },
    ...usesTable(subject),
  ]);
}

function areaCalculation({ evaluation: { areaCalculation: lines = [], findings }, units }: Subject): Block[] {
  const unconfirmed = findings.find(({ id }) => id === 'area')?.unconfirmed;
  const unit = units === 'si' ? 'square meters' : 'square feet';
  return introduced(
    prose`${see(AREA)} works out the allowable area. Each fraction is an actual area over an allowable one, in ${unit}.`,
    table(
      { caption: 'Allowable area.', anchor: AREA },
      [
        { title: 'Item', width: 27 },
        { title: 'Calculation', width: 38 },
        { title: 'Result', width: 14, numeric: true },
        { title: 'Reference', width: 21 },
      ],
      lines.map((line) => [
        line.label,
        line.working,
        line.result.replace(/ m2$/, ' m²'),
        citation(line.citation, unconfirmed),
      ]),
    ),
  );
}

function separations({ project, evaluation }: Subject): Block[] {
  const elsewhere = (subject: string) =>
    project.byOthers?.some((part) => part.subject === subject) ? 'By others' : 'Not examined';
  return introduced(
    prose`The uses call for the separations of ${see(SEPARATIONS)}. An element is held to a higher rating where another clause asks one.`,
    table(
      { caption: 'Separations, and the elements that serve as them.', anchor: SEPARATIONS },
      [
        { title: 'Separation', width: 48 },
        { title: 'Rating', width: 9, numeric: true },
        { title: 'Reference', width: 27 },
        { title: 'Elements', width: 16 },
      ],
      (evaluation.separations ?? []).map((separation) => [
        separation.message,
        showRating(separation.minutes),
        citation(separation.citation, separation.unconfirmed),
        idList(separation.elements) || elsewhere(separation.subject),
      ]),
    ),
  );
}

export const storySections = (subject: Subject): Block[] => [
  ...headed({ level: 2, title: 'Stories and uses' }, stack(subject)),
  ...headed({ level: 2, title: 'Allowable area' }, areaCalculation(subject)),
  ...headed({ level: 2, title: 'Separations' }, separations(subject)),
];
