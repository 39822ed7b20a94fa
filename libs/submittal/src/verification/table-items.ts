import { readdirSync } from 'node:fs';
import { isRecord } from '@charline/input';
import { packagePath, provenanceFields, readValidated, TABLE_NUMBERS } from '@charline/knowledge';
import type { Edition } from '@charline/project';
import { z } from 'zod';
import { nameInWords } from './code-items';
import { digestOf, type Item, itemAt } from './item';

const fileSchema = z
  .looseObject({ ...provenanceFields, editions: provenanceFields.editions.optional() })
  .partial();

/** A longer table is too much for one tick. */
const MOST_CHARACTERS = 2000;

function inWords(data: unknown): string {
  if (Array.isArray(data)) return data.map(inWords).join(data.some(isRecord) ? '; ' : ', ');
  if (!isRecord(data)) return String(data);
  return Object.entries(data)
    .map(
      ([key, value]) =>
        `${nameInWords(key)} ${typeof value === 'object' ? `(${inWords(value)})` : inWords(value)}`,
    )
    .join(', ');
}

/** Those that are read cell by cell have items of their own. */
const isReadWhole = (citation: string): boolean =>
  /\d/.test(citation) && !TABLE_NUMBERS.some((number) => citation === `IBC Table ${number}`);

/** The small tables of `knowledge/` that are read whole, such as the time that each board earns, by file. */
export function tableItems(edition: Edition): Map<string, Item> {
  const entries = readdirSync(packagePath('knowledge'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.json') && !/^(design-values|assemblies)\b/.test(file))
    .flatMap((file): [string, Item][] => {
      const { citation, source, editions, ...data } = readValidated(
        packagePath('knowledge', file),
        fileSchema,
      );
      if (citation === undefined || !editions || !isReadWhole(citation)) return [];
      const holds = `The whole table: ${inWords(data)}.`;
      const unconfirmed = editions[edition] !== 'confirmed';
      return holds.length > MOST_CHARACTERS
        ? []
        : [
            [
              file.replaceAll('\\', '/'),
              itemAt(citation, [], edition, { holds, digest: digestOf(data), unconfirmed }),
            ],
          ];
    });
  return new Map(entries);
}
