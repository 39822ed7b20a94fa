import { Option } from 'commander';

export const unitsOption = (): Option =>
  new Option('--units <system>', 'units of the output').choices(['us', 'si']).default('us');

export const printJson = (value: unknown): void =>
  void process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
