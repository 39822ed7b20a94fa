import type { Element } from '@charline/project';
import { anyOf } from './question';

const LONGEST_READ = 2000;
const HOURS = /(?<![\d./-])(\d(?:\.\d+)?)[ -]?(?:hrs?|hours?|h)\b|\b(\d{2,3})[ -]?min/gi;

/** The highest rating that a text such as `2-hour beams` names; 0 if none. */
export const minutesIn = (text = ''): number =>
  Math.max(
    0,
    ...[
      ...text
        .slice(0, LONGEST_READ)
        .replace(/[ -]1\/2|½/g, '.5')
        .replace(/\b(?:(one)|(two)|(three)|four)(?=[ -]h)/gi, (_, a, b, c) =>
          a ? '1' : b ? '2' : c ? '3' : '4',
        )
        .matchAll(HOURS),
    ].map(([, hours, minutes]) => (hours ? 60 * Number(hours) : Number(minutes))),
  );

/** Something that prose may speak of, and that a verdict turns on. */
export interface Topic {
  readonly name: string;
  readonly words: RegExp;
  /** It is a harm, so that `no cantilever` says nothing new. `No topping` does. */
  readonly harm?: boolean;
  /** Whether the element already holds what the text says. */
  readonly held?: (element: Element, text: string) => unknown;
}

const isFlat = ({ kind }: Element): boolean => kind === 'floor' || kind === 'roof';
const isBare = ({ protection, testedProtection, concealed }: Element): boolean =>
  !protection?.length && !testedProtection && !concealed;
const serves =
  (...uses: string[]) =>
  ({ servesAs = [] }: Element) =>
    servesAs.some((use) => uses.includes(use));

// prettier-ignore
export const WEAKENING = anyOf(
  'notch\\w*', 'holes?', 'drill\\w*', 'bored', 'daps?', 'dapped', 'cop(?:e|es|ed)', 'taper\\w*', 'penetrations?', 'frtw?',
  'fire.?retard\\w*', 'incis\\w*',
);

// prettier-ignore
const TOPICS: readonly Topic[] = [
  { name: 'a cut or a treatment', words: WEAKENING, harm: true },
  {
    name: 'a cut or a treatment', harm: true,
    words: anyOf('cut.?outs?', 'slot(?:s|ted)', 'kerf\\w*', 'recess\\w*', 'routed', 'chases?', 'sleeves?', 'curved', 'arched',
      '(?:pressure|preservative).?treat\\w*', 'preservative', 'treated', 'wet (?:service|use)', 'damaged?', 'decay\\w*', 'crack\\w*', 'salvaged', 'reclaimed'),
  },
  { name: 'an opening', harm: true, words: anyOf('openings?') },
  {
    name: 'a rating', harm: true,
    words: anyOf('(?:\\d|one|two|three|four)[ -]?(?:hrs?|hours?)', '(?<![x×] ?)[1-4] ?h', '(?:30|45|60|90|120|180|240)[ -]?min(?:utes?|s)?',
      '(?<!(?:stc|iic|sound|acoustic|span|stress|apa).)(?:ratings?|rated)', 'frr', 'frl', 'fire.?resist\\w*', 'r(?:ei)? ?(?:30|60|90|120|180)'),
    held: ({ rating }, text) => minutesIn(text) > 0 && typeof rating === 'number' && minutesIn(text) <= rating,
  },
  { name: 'an enclosure', harm: true, words: anyOf('shafts?', 'chutes?'), held: serves('shaft', 'hoistway', 'exit-stair') },
  { name: 'an enclosure', harm: true, words: anyOf('elevators?', 'hoistways?', 'lift (?:core|wall)'), held: serves('hoistway') },
  { name: 'an enclosure', harm: true, words: anyOf('stair(?:s|ways?|wells?|cases?)?', 'exit', 'egress'), held: serves('exit-stair') },
  // A corridor's walls are rated as such (IBC 1020.2); the framing of its floor is not.
  { name: 'a use', harm: true, words: anyOf('corridors?'), held: (element) => element.kind !== 'wall' || serves('corridor')(element) },
  {
    name: 'a use', harm: true,
    words: anyOf('demising', 'party', 'separat\\w*', '(?:fire|smoke) ?(?:walls?|barriers?|partitions?|areas?)', 'between (?:\\w+ )?units',
      'incidental', 'balcon\\w*', 'enclosures?'),
    held: ({ servesAs }) => servesAs?.length,
  },
  { name: 'a use', harm: true, words: anyOf('(?:occupied|occupiable|green|vegetat\\w+) roof', 'roof (?:terrace|garden)', 'terraces?', 'podium (?:deck|slab)') },
  {
    name: 'a use', harm: true, words: anyOf('exterior', 'external', 'outdoors?', '(?:lot|property) line', 'fa[cç]ade'),
    held: (element) => element.exterior || element.fireSeparationDistance !== undefined || isFlat(element),
  },
  { name: 'a use', harm: true, words: anyOf('(?:load.?)?bearing(?= walls?|$)', 'load.?bearing', 'shear ?walls?'), held: ({ loadBearing }) => loadBearing !== false },
  {
    name: 'a concealed space', harm: true,
    words: anyOf('plenums?', 'suspended', '(?:drop(?:ped)?|hung|false|lay.in|acoustic\\w*|tile) ceilings?', 'above (?:the )?ceiling', 'act', 'bulkheads?',
      '(?:concealed|hidden)(?! (?:\\w+ )?(?:hangers?|connect\\w+|fasten\\w+|plates?))', 'furr\\w+', '(?:raised|access) floor\\w*', 'sleepers', 'cavit\\w+', 'voids?', 'attic', 'boxed'),
    held: ({ concealed }) => concealed,
  },
  {
    name: 'exposure', words: anyOf('expos\\w+', 'unprotected', 'bare', '(?:4|four|all|both).(?:sides?|sided|faces)'),
    // A member is taken as exposed all round unless it says otherwise, so only a face that it shields is in doubt.
    held: (element, text) => isBare(element) &&
      (!/\b(?:top|sides?|sided|faces?|all|left|right|both)\b/i.test(text) ||
        (element.exposed ? element.exposed.length === 4 : !isFlat(element) && element.kind !== 'wall')),
  },
  {
    name: 'protection', words: anyOf('gyp(?!crete)\\w*', 'gwb', 'drywall', 'type [xc]', 'encapsulat\\w*', 'protect(?:ed|ion)', 'wrap\\w*', 'intumescent'),
    held: isBare,
  },
  { name: 'a topping', words: anyOf('toppings?', 'untopped', 'screed', 'gypcrete', 'pavers?', 'ballast') },
  { name: 'a joint', words: anyOf('unsealed', '(?:not|no) seal\\w*', 'gaps?', 'butt(?:ed| joints?)') },
  {
    name: 'a load',
    words: anyOf('loads?(?!.?bearing)', 'load(?:ed|ing)', 'self.?weight', 'partitions', '(?<![a-z]-?)\\d[\\d,.]* ?(?:k|kips?|kn|lbs?|pounds|tons?|kg)', '\\d*(?:psf|plf|klf|ksf|kpa)',
      'rtus?', 'ahus?', 'equipment', 'mech\\w* units?', 'hoists?', 'cranes?', 'tanks?', 'planters?', 'operable', 'solar', 'snow', 'drift\\w*', 'ponding', 'uplift', 'wind',
      'seismic', 'axial', 'tension', 'torsion', 'moments?', 'eccentric\\w*', 'drag', 'collectors?', 'chords?'),
  },
  { name: 'factored forces', harm: true, words: anyOf('factored', 'lrfd', 'uls', 'ultimate') },
  { name: 'its support', harm: true, words: anyOf('cantilever\\w*', 'cant', 'overhang\\w*', 'outriggers?'), held: ({ cantilevers }) => cantilevers },
  {
    name: 'its support', harm: true,
    words: anyOf('transfer\\w*', 'supports', 'supporting', 'carr(?:y|ies|ying)', 'picks? up', '(?:col(?:umn)?|post|wall)s?\\b.{0,12}above', 'hangs?', 'hanging',
      'hung', 'point.?supported', 'two.way', 'double.height', '(?:two|2|three|3).stor(?:e?y|ies)', 'splic\\w+'),
  },
  { name: 'its bracing', words: anyOf('unbraced', 'unrestrained', '(?:not|no) (?:\\w+ )?(?:brac\\w+|restrain\\w+)', 'braced (?:at|only|every)', 'sway') },
  {
    name: 'how it is made up', harm: true,
    words: anyOf('built.?up', 'pl(?:y|ies)', '(?:bolted|nailed|screwed|fastened) together', 'sistered', 'doubled?', 'dbl', 'twin', 'paired', 'ganged', 'flitch\\w*', 'spaced col\\w*', 'hollow', '(?:two|2|three|3).pieces?'),
    held: ({ builtUp, layup }, text) => builtUp || (layup && Number(/(\d+)\W{0,2}pl(?:y|ies)\b/i.exec(text)?.[1]) === layup.length),
  },
  { name: 'how it is made up', harm: true, words: /(?<![\w-])\([2-6]\) ?(?:\d[\d./ -]*[x×]|gl|lvl|psl)/i, held: ({ builtUp }) => builtUp },
  { name: 'how it is made up', harm: true, words: anyOf('(?:minor|weak).(?:axis|direction)', 'flatwise', 'laid flat', 'on the flat') },
];

/** `No holes or notches`, `do not drill`, `non-rated`, `notches are prohibited`. */
function isDenied(clause: string, at: number): boolean {
  const before =
    /\b(?:no|not|non|never|without)[ -](?:(?:field|be|an?|any) |[\w-]+(?:,| or|, or| nor) ){0,5}$/i;
  const after = /^[\w ,]*\b(?:prohibited|not (?:be )?(?:permitted|allowed))\b/i;
  return before.test(clause.slice(Math.max(0, at - 80), at)) || after.test(clause.slice(at, at + 80));
}

/** A topic, and the clause that speaks of it. */
export interface Mention {
  readonly topic: Topic;
  readonly clause: string;
}

/** What prose speaks of that a verdict turns on. `See S-501` and `no notches` speak of nothing. */
export function mentionsIn(text: string): Mention[] {
  if (!/\p{L}/u.test(text)) return [];
  const clauses = text
    .slice(0, LONGEST_READ)
    .replaceAll('_', ' ')
    .split(/[;\n]|(?<!\bcol)\.(?!\d)/i);
  return TOPICS.filter(({ words }) => words.test(text.slice(0, LONGEST_READ).replaceAll('_', ' '))).flatMap(
    (topic) =>
      clauses
        .filter((clause) =>
          [...clause.matchAll(new RegExp(topic.words, 'gi'))].some(
            ({ index }) => !topic.harm || !isDenied(clause, index),
          ),
        )
        .map((clause) => ({ topic, clause })),
  );
}

/** The name of the first topic that an element does not already hold. */
export const unheld = (mentions: readonly Mention[], element: Element): string | undefined =>
  mentions.find(({ topic, clause }) => !topic.held?.(element, clause))?.topic.name;

/** What a name such as `Stair header` or `Beam under drift` speaks of only to say which member it is. */
const PLACES = ['an enclosure', 'a use', 'an opening', 'a load'];

/** The mentions of a name that still count. A wall's place is its use, and a figure is never just a name. */
export const inName = (mentions: readonly Mention[], { kind }: Element): Mention[] =>
  mentions.filter(
    ({ topic: { name }, clause }) =>
      !PLACES.includes(name) || (name === 'a load' ? /\d ?(?:k|lb|p[sl]f)/i.test(clause) : kind === 'wall'),
  );
