export const STANDARDS = ['ASTM E119', 'UL 263', 'ULC S101', 'ASTM E814', 'UL 1479', 'ULC S115'] as const;
export type Standard = (typeof STANDARDS)[number];

export const STANDARD_ALIASES: Record<Standard, readonly string[]> = {
  'ASTM E119': ['E119'],
  'UL 263': ['ANSI/UL 263'],
  'ULC S101': ['CAN/ULC S101', 'S101'],
  'ASTM E814': ['E814'],
  'UL 1479': ['ANSI/UL 1479'],
  'ULC S115': ['CAN/ULC S115', 'S115'],
};

const EDITION = String.raw`(?:[-:, (]+m?(?:\d\d|\d{4})[a-z]?(?:e\d)?\)?|[, (]+\d+(?:st|nd|rd|th) ed(?:ition|\.)?\)?)?`;

const PATTERNS = STANDARDS.map((standard) => {
  const names = [standard, ...STANDARD_ALIASES[standard]]
    .sort((one, other) => other.length - one.length)
    .map((name) => name.replace(/[ /]|(?<=[A-Z])(?=\d)/g, String.raw`[\s/_.‐-―-]*`));
  return [standard, new RegExp(String.raw`\b(?:${names.join('|')})${EDITION}(?![a-z\d])`, 'gi')] as const;
});

const OTHER_STANDARD = /\b(?:ISO|EN|BS|AS|DIN|NFPA|UBC)[ -]?\d[\d.:-]*/gi;

/**
 * The known standards that a record names, whatever their edition. `qualified` says that other words stand
 * beside them, as in "ASTM E119 curve, small scale", so that the test may not have followed them.
 */
export function readStandards(typed: string): { named: Standard[]; qualified: boolean } {
  const named: Standard[] = [];
  let rest = typed;
  for (const [standard, pattern] of PATTERNS) {
    const without = rest.replace(pattern, ' ');
    if (without !== rest) named.push(standard);
    rest = without;
  }
  return {
    named,
    qualified: /[\p{L}\p{N}]/u.test(rest.replace(OTHER_STANDARD, '').replace(/\band\b/gi, '')),
  };
}

/** The first of some standards that a record names, or `other`. It is not known where the record qualifies it. */
export function bestStandard(typed: string, among: readonly Standard[]): string | undefined {
  const { named, qualified } = readStandards(typed);
  const best = among.find((name) => named.includes(name));
  return best && qualified ? undefined : (best ?? 'other');
}
