import { type Problem, quoted, valueAt } from '@charline/input';
import type { TableRecord } from '@charline/tables';
import { matches, some } from '../wording';
import { programOf } from './programs';

type Nature = 'combination' | 'factored' | 'single' | 'unknown';

const LOAD_NAMES: readonly [string, RegExp][] = [
  ['dead', /^(?:s?i?dl?|g|sw|self(?:weight)?|(?:super)?dead(?:super|load)?)$/],
  ['roof live', /^(?:lr|rll|llr|rooflive|liveroof)$/],
  ['live', /^(?:ll?|q|live(?:load)?)$/],
  ['snow', /^(?:sl?|snow(?:load)?)$/],
  ['other', /^(?:r|rain|[we][lq]?[xy]?|wind[xy]?|seismic[xy]?|quake[xy]?|modal)$/],
];
const FACTORED =
  /lrfd|\buls(?![a-z])|ultimate|(?<!un|non-?)factored|strength|(?<![\d.])(?:1[.,][2-6]\d?|0?\.90?) ?[*x]? ?\(?[a-z]/i;
const COMBINED = /comb|\b(?:co|rc|ds) ?\d|\benv|asd|serv|\bsls/i;
/** RFEM numbers its load cases and combinations, and names a sheet or a group of rows for each. */
const NUMBERED = /\b(?:LC|CO|RC|DS) ?\d+\b/;

/** The loads of a name such as `D + 0.75L`, with their factors. Nothing where it is no such sum. */
function termsOf(name: string): { load: string; factor: number }[] | undefined {
  const terms = name
    .toLowerCase()
    .replace(/[\s*_]/g, '')
    .split(/[+-]/)
    .map((term) => {
      const [, factor, symbol = ''] = /^([\d.]*)([a-z]+)$/.exec(term) ?? [];
      return {
        load: LOAD_NAMES.find(([, names]) => names.test(symbol))?.[0] ?? '',
        factor: Number(factor || 1),
      };
    });
  return terms.every(({ load }) => load) ? terms : undefined;
}

/** What a name says of its forces. `type` is what the table says of it: Combination, LinStatic. */
export function natureOf(name: string, type = ''): Nature {
  if (FACTORED.test(name)) return 'factored';
  const terms = termsOf(name);
  if (name.includes('+') || /comb/i.test(type) || COMBINED.test(name)) return 'combination';
  return terms || /^LC ?\d/.test(name) || /^lin|modal|^load case$/i.test(type) ? 'single' : 'unknown';
}

/** A row's load case or combination: in a column, or else over its group, table or sheet. */
export function caseOf(record: TableRecord, listed: readonly string[] = []): string | undefined {
  const stated = valueAt(record.value, ['forces', 'case']);
  if (typeof stated === 'string') return stated.replace(/ (?:max|min)$/i, '');
  return [record.group, record.titles[0], record.sheet].find(
    (text) =>
      text &&
      (NUMBERED.test(text) ||
        termsOf(text) ||
        FACTORED.test(text) ||
        listed.some((name) => matches(name, text))),
  );
}

function typeOf({ value, sources, header }: TableRecord): string {
  const heading = sources.get('forces.case')?.heading ?? '';
  const combined =
    programOf(header.dialect)?.name === 'RISA' || (/comb/i.test(heading) && !/case/i.test(heading));
  return String(valueAt(value, ['forces', 'caseType']) ?? (combined ? 'Combination' : ''));
}

const isNamed = (name: string, entry: string): boolean =>
  matches(entry, name) || matches(entry, NUMBERED.exec(name)?.[0] ?? name);

/** A gravity load of the table that none of its combinations takes in full, so far as their names tell. */
function uncombined(names: readonly string[], used: readonly string[]): string | undefined {
  const sums = used.map(termsOf);
  if (sums.includes(undefined)) return undefined;
  const whole = sums.flatMap((terms) => terms ?? []).filter(({ factor }) => factor >= 1);
  return names
    .flatMap((name) => termsOf(name) ?? [])
    .find(({ load }) => load !== 'other' && !whole.some((term) => term.load === load))?.load;
}

/** Why the cases in use may not be the ASD combinations that fire design takes (NDS 16.2.2). */
function doubtOf(
  natures: ReadonlyMap<string, Nature>,
  used: readonly string[],
  listed: boolean,
  factored?: boolean,
) {
  const those = (nature: Nature, names = used) => names.filter((name) => natures.get(name) === nature);
  const fit = those('combination', [...natures.keys()]);
  const example = fit.length > 0 ? `, such as ${some(fit.map(quoted))}` : '';
  const mend = `Name the ASD combinations under schedule.forces.cases${example}`;
  if (those('factored').length > 0 && !factored)
    return `Fire design takes ASD forces, and these are factored: ${some(those('factored').map(quoted))}. ${mend}; or set schedule.forces.factored to check them unreduced.`;
  const deadAlone = listed && used.length === 1 && termsOf(used[0] ?? '')?.[0]?.load === 'dead';
  if (used.length > 0 && those('single').length === used.length && !deadAlone)
    return `These are load cases, each less than the member carries: ${some(used.map(quoted))}. Export their combinations. ${mend}.`;
  if (listed) return undefined;
  if (those('unknown').length > 0)
    return `Whether these are ASD combinations cannot be told from their names: ${some(those('unknown').map(quoted))}. ${mend}.`;
  const lacking = uncombined([...natures.keys()], used);
  return (
    lacking &&
    `No combination takes the ${lacking} load in full. Export one that does. ${mend}, if they are all that apply.`
  );
}

/** The cases to use, of those that the rows have. */
export function chooseCases(
  records: readonly TableRecord[],
  { cases, factored }: { readonly cases?: readonly string[]; readonly factored?: boolean },
): { used: string[]; unused: string[]; problems: Problem[] } {
  const natures = new Map<string, Nature>();
  for (const record of records) {
    const name = caseOf(record, cases);
    if (name !== undefined && !natures.has(name)) natures.set(name, natureOf(name, typeOf(record)));
  }
  const names = [...natures.keys()];
  const combined = names.filter((name) => natures.get(name) !== 'single');
  const unlisted = combined.length > 0 ? combined : names;
  const used = cases ? names.filter((name) => cases.some((entry) => isNamed(name, entry))) : unlisted;
  const has =
    names.length > 0 ? `It has ${some(names.map(quoted), 20)}.` : 'Map its column of combinations to case.';
  const problems: Problem[] = (cases ?? []).flatMap((entry, index) =>
    names.some((name) => isNamed(name, entry))
      ? []
      : {
          path: ['schedule', 'forces', 'cases', index],
          message: `The schedule has no combination ${quoted(entry)}. ${has}`,
        },
  );
  const message = problems.length === 0 && doubtOf(natures, used, cases !== undefined, factored);
  if (message) problems.push({ sheet: records[0]?.sheet, row: records[0]?.header.row, path: [], message });
  return { used, unused: names.filter((name) => !used.includes(name)), problems };
}
