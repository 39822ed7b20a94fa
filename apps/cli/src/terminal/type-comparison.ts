import { cited, passes, question, showRatio, type TypeComparison, type TypeOption } from '@charline/result';
import { paragraph, printable, statusText, styled, table } from './layout';

const RATING_COLUMNS = {
  'primary-frame': 'Frame',
  floor: 'Floor',
  roof: 'Roof',
  'exterior-bearing-wall': 'Exterior bearing wall',
  'interior-bearing-wall': 'Interior bearing wall',
};

const section = (heading: string, lines: readonly string[]): string[] =>
  lines.length > 0 ? ['', styled('bold', heading), ...lines] : [];

const failing = ({ findings }: TypeOption): string =>
  findings.flatMap(({ id, status }) => (status === 'not-satisfied' ? id : [])).join(', ');

/** Types that say the same of timber share an entry. */
function timberLines(types: readonly TypeOption[]): string[] {
  const named = new Map<string, string[]>();
  for (const { id, timber, exposure } of types) {
    const text = `${cited(timber)} May show: ${cited(exposure)}`;
    named.set(text, [...(named.get(text) ?? []), id]);
  }
  return [...named].flatMap(([text, ids]) => [`  ${ids.join(', ')}`, ...paragraph('    ', text)]);
}

function openLines(types: readonly TypeOption[]): string[] {
  const texts = types
    .flatMap(({ findings }) => findings)
    .filter(({ status }) => status === 'undetermined' || status === 'needs-approval')
    .flatMap((open) => (open.missing.length > 0 ? open.missing.map(question) : cited(open)));
  return [...new Set(texts)].flatMap((text) => paragraph('  - ', text));
}

/** Why each type that could be of timber throughout is ruled out, and what would change that. */
function failureLines(types: readonly TypeOption[]): string[] {
  return types
    .filter(({ id, status }) => status === 'not-satisfied' && /^(III|IV|V)-/.test(id))
    .flatMap(({ id, findings }) => [
      `  ${id}`,
      ...findings.flatMap((finding) =>
        finding.status === 'not-satisfied' ? paragraph('    - ', cited(finding)) : [],
      ),
    ]);
}

/** The share of the allowable area that is used. */
function areaRatio({ findings }: TypeOption): string {
  const { ratio, figures = [] } = findings.find(({ id }) => id === 'area') ?? {};
  const [sum = 0, most = 1] = ['ratioSum', 'allowedSum'].map(
    (name) => figures.find(({ id }) => id === name)?.quantity.value,
  );
  return ratio === undefined ? '' : showRatio(Math.max(ratio, sum / most));
}

/** Every type against the building's limits, then the ratings and timber of those that are not ruled out. */
export function typeComparisonLines({ name, edition, current, types, amendments }: TypeComparison): string[] {
  const label = ({ id }: TypeOption) => (id === current ? `${id} *` : id);
  const candidates = types.filter(({ status }) => passes(status) || status === 'undetermined');
  const limits = table([
    ['Type', 'Height', 'Stories', 'Story area', 'Total area', 'Used', 'Status', 'Fails on'],
    ...types.map((type) => {
      const { height, stories, storyArea, totalArea } = type.allowed;
      return [
        label(type),
        height,
        stories.replace(/ stor\w+$/, ''),
        storyArea,
        totalArea,
        areaRatio(type),
        statusText(type.status),
        failing(type),
      ];
    }),
  ]);
  const ratings = candidates.map((type) => [
    label(type),
    ...Object.keys(RATING_COLUMNS).map((row) => type.ratings.find(({ id }) => id === row)?.text ?? ''),
  ]);
  const unconfirmed = types.some(({ findings }) => findings.some((finding) => finding.unconfirmed));
  return [
    styled('bold', [name && printable(name), edition.replace('-', ' ')].filter(Boolean).join(', ')),
    ...section('Limits (IBC Tables 504.3, 504.4, 506.2)', limits),
    ...(current ? ["* the project's type"] : []),
    ...section(
      'Ratings (IBC Table 601)',
      ratings.length > 0 ? table([['Type', ...Object.values(RATING_COLUMNS)], ...ratings]) : [],
    ),
    ...section('Timber', timberLines(candidates)),
    ...section('Ruled out', failureLines(types)),
    ...section('Open', openLines(types)),
    ...section(
      'Local amendments',
      amendments.flatMap((note) => paragraph('  - ', cited(note))),
    ),
    ...(unconfirmed ? ['', "This edition's tables are unconfirmed against the printed code."] : []),
  ];
}
