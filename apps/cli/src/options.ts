import { Option } from 'commander';

/** An option that takes one of some lower-case names, typed in any case: `SI`, `A4`. */
export function choiceOption(flags: string, description: string, names: readonly string[]): Option {
  const option = new Option(flags, description).choices(names);
  const { parseArg } = option;
  return option.argParser((typed, previous) => parseArg?.(typed.toLowerCase(), previous));
}

export const unitsOption = (): Option =>
  choiceOption('--units <system>', 'units of the output', ['us', 'si']).default('us');
