import { capitalized } from '@charline/result';

const NAMES: Readonly<Record<string, string>> = {
  clt: 'CLT',
  nlt: 'NLT',
  dlt: 'DLT',
  glt: 'GLT',
  scl: 'SCL',
  nds: 'NDS',
  sawn: 'Sawn lumber',
  'half-lap': 'Half-lap',
  true: 'Yes',
  false: 'No',
};

/** A name from a project file or a result, for reading: `gypsum-concrete` is Gypsum concrete, `IV-B` is itself. */
export function spoken(name: string): string {
  if (Object.hasOwn(NAMES, name)) return NAMES[name] ?? name;
  if (/^(IBC|NFPA)-/.test(name)) return name.replace('-', ' ');
  return /^[a-z][a-z -]*$/.test(name) ? capitalized(name.replaceAll('-', ' ')) : name;
}
