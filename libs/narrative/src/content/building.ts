import type { Building, FireArea } from '@charline/project';
import { capitalized, type UnitSystem } from '@charline/result';
import { headed, introduced, list, paragraph, particulars, prose, see, table } from '../compose';
import type { Block } from '../document';
import { REFERENCES, standardsOf } from './references';
import { isSpaceFinding } from './spaces';
import { storySections } from './stories';
import type { Subject } from './subject';
import { amount, cited, counted, distance, series, spelledOut, statusWord, withArticle } from './wording';

export const BUILDING_FINDINGS = 'building-findings';

const LIMIT_FINDINGS = ['height', 'stories', 'area'];

const groups = ({ occupancy = [] }: Pick<Building, 'occupancy'>): string =>
  occupancy.length > 0 ? `Group${occupancy.length > 1 ? 's' : ''} ${series(occupancy)}` : '';

/** Such as `a six-story Group B building of Type IV-C construction`. */
export function buildingPhrase({ project: { building } }: Subject): string | undefined {
  if (!building) return undefined;
  const { stories, constructionType, occupancy = [] } = building;
  const use = occupancy.length > 1 ? 'mixed-occupancy' : groups(building);
  const kind = [stories && `${spelledOut(stories)}-story`, use, 'building'].filter(Boolean).join(' ');
  return withArticle(kind) + (constructionType ? ` of Type ${constructionType} construction` : '');
}

const system = (name: Building['sprinklers']) => (name === 'none' ? 'None' : name?.replace('-', ' '));

function fireAreaText(fireArea: FireArea, units: UnitSystem): string {
  const { area, occupantLoad, story, atExitLevel, use, sharesExits, exteriorDoors, careRecipients } =
    fireArea;
  const either = (flag: boolean | undefined, yes: string, no: string) =>
    flag !== undefined && (flag ? yes : no);
  return [
    groups(fireArea),
    use !== 'other' && use?.replace('-', ' '),
    area !== undefined && amount(area, 'sf', units),
    occupantLoad !== undefined && `occupant load ${occupantLoad}`,
    careRecipients !== undefined && counted(careRecipients, 'care recipient'),
    story !== undefined && (story < 0 ? `up to basement ${-story}` : `up to story ${story}`),
    either(atExitLevel, 'on a level of exit discharge', 'not on a level of exit discharge'),
    either(sharesExits, 'sharing exits', 'with its own exits'),
    either(
      exteriorDoors,
      'with an exterior door from each care room',
      'without an exterior door from each care room',
    ),
  ]
    .filter(Boolean)
    .join(', ');
}

function buildingData(building: Building, units: UnitSystem): Block[] {
  const { frontage, occupiableRoof, voiceAlarm, fireAreas = [] } = building;
  const length = (inches?: number) => inches !== undefined && distance(inches, units);
  const area = (squareFeet?: number) => squareFeet !== undefined && amount(squareFeet, 'sf', units);
  return particulars([
    ['Construction type', building.constructionType ?? 'Not given'],
    ['Occupancy', groups(building) || 'Not given'],
    ['Mixed occupancy', building.mixedOccupancy && capitalized(building.mixedOccupancy)],
    ['Special provisions', series(building.specialProvisions?.map((section) => `IBC ${section}`) ?? [])],
    ['Construction type of the parking', building.parkingType],
    ['Sprinklers', system(building.sprinklers) ?? 'Not given'],
    ['Sprinklers in the podium', system(building.podiumSprinklers)],
    ['Emergency voice alarm', voiceAlarm !== undefined && (voiceAlarm ? 'Yes' : 'No')],
    ['Risk category', building.riskCategory],
    ['Stories above grade plane', building.stories?.toString()],
    ['Podium stories', building.podiumStories?.toString()],
    ['Basements', building.basements === 0 ? 'None' : building.basements?.toString()],
    ['Height above grade plane', length(building.height)],
    ['First floor, above access', length(building.firstFloor)],
    ['Highest occupied floor', length(building.highestFloor)],
    ['Lowest floor, below access', length(building.lowestFloor)],
    ['Roof, above access', length(building.roofHeight)],
    ['Occupiable roof', occupiableRoof !== undefined && (occupiableRoof ? 'Yes' : 'No')],
    ['Occupants of a high story', building.highStoryOccupants?.toString()],
    ['Area of the largest story', area(building.storyArea)],
    ['Total area', area(building.totalArea)],
    ['Perimeter', length(frontage?.perimeter)],
    ['Frontage', length(frontage?.length)],
    ['Width of open space', length(frontage?.width)],
    ...fireAreas.map((fireArea, index) => [`Fire area ${index + 1}`, fireAreaText(fireArea, units)] as const),
  ]);
}

function constructionType({ project, findings }: Subject): Block[] {
  const own = findings.filter((finding) => !isSpaceFinding(finding));
  const limits = own.filter(({ id }) => LIMIT_FINDINGS.includes(id));
  const type = project.building?.constructionType;
  const name = type ? `Type ${type} construction` : 'The construction type';
  const permitted =
    limits.length === LIMIT_FINDINGS.length && own.every(({ status }) => status === 'satisfied');
  const verdict = permitted
    ? `${name} is permitted, because the building is within the height, the number of stories and the area that the code allows for it`
    : `${name} has not been shown to be permitted for this building`;
  return introduced(
    prose`${verdict} (${see(BUILDING_FINDINGS)}).`,
    table(
      { caption: 'Requirements on the building as a whole.', anchor: BUILDING_FINDINGS },
      [
        { title: 'Requirement', width: 16 },
        { title: 'Finding', width: 69 },
        { title: 'Status', width: 15 },
      ],
      own.map((finding) => [finding.title, cited(finding), statusWord(finding.status)]),
    ),
  );
}

const citesFds = ({ designs }: Subject): boolean =>
  designs.some(({ route }) => route?.checks.some(({ citation }) => citation?.includes('FDS')));

export function buildingSection(subject: Subject): Block[] {
  const { project, evaluation, code, units } = subject;
  const { nds, loads } = standardsOf(evaluation.edition);
  const jurisdiction = project.cover?.jurisdiction;
  return headed({ level: 1, title: 'Codes and building' }, [
    ...paragraph(
      `The design is examined under the ${code}${jurisdiction ? `; the authority having jurisdiction is ${jurisdiction.replace(/\.$/, '')}` : ''}.`,
      prose`That edition refers to the ${nds} National Design Specification for Wood Construction (NDS) and to ${loads} (${see(REFERENCES)}).`,
      citesFds(subject) && "FDS stands for the American Wood Council's Fire Design Specification.",
      evaluation.amendments.length === 0 && 'No local amendment has been applied.',
      !project.building &&
        'No building data were given: each element is held to the rating that the designer states for it, and the construction type, height and area are not examined.',
    ),
    ...introduced(
      'These local amendments replace the values of the model code:',
      list(evaluation.amendments.map(cited)),
    ),
    ...(project.building ? buildingData(project.building, units) : []),
    ...constructionType(subject),
    ...storySections(subject),
  ]);
}
