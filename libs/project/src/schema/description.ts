import { z } from 'zod';
import type { FieldNotes } from './fields';
import { projectSchema } from './project';
import type { Dimension } from '../quantities/units';

/** One field of the project file, for whatever must follow the schema without running it. */
export interface FieldDescription extends Partial<FieldNotes> {
  readonly name: string;
  readonly type: 'text' | 'quantity' | 'choice' | 'flag' | 'integer' | 'number' | 'group';
  readonly required: boolean;
  /** It takes a list, or one entry alone. */
  readonly list: boolean;
  /** A choice's names, or the words that a quantity also takes. */
  readonly choices?: readonly string[];
  readonly dimensions?: readonly Dimension[];
  readonly typeName?: string;
  /** A word that may stand for the whole group, such as `none`. */
  readonly shorthand?: string;
  readonly fields?: readonly FieldDescription[];
}

type Notes = Partial<FieldDescription> & { spelling?: FieldDescription['type'] | 'list' };

/** The schema that a wrapper hands the typed value to. */
function inner(schema: z.core.$ZodType): z.core.$ZodType | undefined {
  if (schema instanceof z.ZodOptional) return schema.unwrap();
  if (schema instanceof z.ZodArray) return schema.element;
  if (schema instanceof z.ZodPipe) return schema.in instanceof z.ZodTransform ? schema.out : schema.in;
  return undefined;
}

export function describeField(name: string, schema: z.core.$ZodType): FieldDescription {
  const chain = [schema];
  for (let next = inner(schema); next; next = inner(next)) chain.push(next);
  const core = chain.at(-1);
  const { spelling, ...notes } = chain.reduceRight<Notes>((all, link) => {
    const own: Notes = z.globalRegistry.get(link) ?? {};
    return {
      ...all,
      ...own,
      spelling: own.spelling === 'list' ? all.spelling : (own.spelling ?? all.spelling),
    };
  }, {});
  const base = {
    ...notes,
    name,
    required: notes.required ?? !(schema instanceof z.ZodOptional),
    list: chain.some((link) => link instanceof z.ZodArray),
  };
  if (core instanceof z.ZodObject) {
    const fields = Object.entries<z.core.$ZodType>(core.shape).map(([key, entry]) =>
      describeField(key, entry),
    );
    return { ...base, type: 'group', fields };
  }
  if (spelling && spelling !== 'list') return { ...base, type: spelling };
  return {
    ...base,
    type: core instanceof z.ZodNumber && !core.format?.includes('int') ? 'number' : 'integer',
  };
}

/** The whole project file, field by field. */
export const describeProject = (): FieldDescription => describeField('project', projectSchema);
