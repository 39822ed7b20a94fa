import { Option } from 'commander';

export const unitsOption = (): Option =>
  new Option('--units <system>', 'units of the output').choices(['us', 'si']).default('us');
