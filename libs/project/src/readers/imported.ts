// What an import wrote into an element, told from what has been typed over it since.
import { valueAt } from '@charline/input';
import type { Element } from '../schema/element';
import type { Proposable } from '../schema/ifc';

const FNV = { basis: 0x811c9dc5, prime: 0x01000193 };

/** A short hash of a field, the same whether a cell or a project file spells it. Blank for no value. */
export function fingerprint(value: unknown): string {
  if (value === undefined || value === null || value === '') return '';
  const spelled = [value]
    .flat()
    .map((entry: unknown) => (typeof entry === 'object' ? JSON.stringify(entry) : String(entry)))
    .join('')
    .replace(/[\s+;,[\]]/g, '');
  let hash = FNV.basis;
  for (let at = 0; at < spelled.length; at++) hash = Math.imul(hash ^ spelled.charCodeAt(at), FNV.prime);
  return (hash >>> 0).toString(36);
}

/** The `ifc.digest` of fields that are given by dotted key. */
export const writeDigest = (fields: Readonly<Record<string, unknown>>): string =>
  Object.entries(fields)
    .flatMap(([key, value]) => (value === undefined ? [] : `${key}:${fingerprint(value)}`))
    .join(' ');

export const readDigest = (digest: string): Map<string, string> =>
  new Map([...digest.matchAll(/(\S+):(\w+)/g)].map(([, key = '', hash = '']) => [key, hash]));

/** The fields that are marked as proposed from geometry, and still hold what was proposed. */
export function standingProposals(element: Element): Proposable[] {
  const imported = [...readDigest(element.ifc?.digest ?? '')];
  return (element.ifc?.proposed ?? []).filter((field) => {
    const parts = imported.filter(([key]) => key.split('.')[0] === field);
    const kept = parts.some(([key, hash]) => fingerprint(valueAt(element.input, key.split('.'))) === hash);
    return element[field] !== undefined && (parts.length === 0 || kept);
  });
}
