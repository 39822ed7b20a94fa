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
  return /^[a-z][a-z -]*$/.test(name)
    ? name.charAt(0).toUpperCase() + name.slice(1).replaceAll('-', ' ')
    : name;
}

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count.toLocaleString('en-US')} ${count === 1 ? one : many}`;
