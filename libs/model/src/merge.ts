// A changed model against what was imported before and typed since. The digest tells which of the two has changed a field.
import { fold, isRecord } from '@charline/input';
import { fingerprint, PROPOSABLE, readDigest, writeDigest } from '@charline/project';
import type { Fields } from './fields';
import type { ModelChange } from './shape';

const SIZES = ['width', 'depth', 'ifc.length'];

export interface Fresh {
  readonly id: string;
  readonly origin: Fields;
  /** The same fields in the units that are asked for, and then in the others, which the last import may have used. */
  readonly fields: readonly [Fields, Fields];
}

export const spelled = (value: unknown): string => [value ?? []].flat().join(', ');

const entriesOf = (value: unknown): unknown[] => [value ?? []].flat();

const partsOf = (name: string, fields: Fields): string[] =>
  Object.keys(fields).filter((key) => key.split('.')[0] === name && fields[key] !== undefined);

const withMarks = (merged: Fields, model: Fields, stands: (name: string) => boolean): Fields => {
  const proposed = PROPOSABLE.filter((name) => partsOf(name, model).length > 0 && stands(name));
  return { ...merged, 'ifc.proposed': proposed[0] && proposed, 'ifc.digest': writeDigest(model) };
};

export const firstImport = ({ id, origin, fields: [fields] }: Fresh): Fields =>
  withMarks({ id, ...fields, ...origin }, fields, () => true);

/** The fields of a member that was imported before, and what has changed. */
export function reimport(fresh: Fresh, earlier: Fields): { fields: Fields; changes: ModelChange[] } {
  const digest = readDigest(spelled(earlier['ifc.digest']));
  const wasImported = (key: string, value: unknown) => fingerprint(value) === (digest.get(key) ?? '');
  const model: Record<string, unknown> = {};
  const merged: Record<string, unknown> = { id: fresh.id, ...fresh.origin };
  const moved: string[] = [];
  const conflicts: string[] = [];
  for (const key of Object.keys(fresh.fields[0])) {
    const same = fresh.fields.find((fields) => wasImported(key, fields[key]));
    const agreed = fresh.fields.find((fields) => fingerprint(fields[key]) === fingerprint(earlier[key]));
    const typed = !wasImported(key, earlier[key]) && key !== 'ifc.length';
    model[key] = (same ?? agreed ?? fresh.fields[0])[key];
    merged[key] = typed ? earlier[key] : model[key];
    if (!same) moved.push(key);
    if (!same && typed && !agreed && model[key] !== undefined) conflicts.push(key);
  }
  const disputed = conflicts.filter((key) => key !== 'openQuestions');
  const dispute = (key: string) =>
    `${key} is now ${spelled(model[key])}, where ${spelled(earlier[key]) || 'nothing'} was typed`;
  const questions = [
    ...entriesOf(merged.openQuestions),
    ...(conflicts.includes('openQuestions') ? entriesOf(model.openQuestions) : []),
    ...disputed.map((field) => ({
      field,
      question: `In the model, ${dispute(field)}. Which is right?`.slice(0, 1000),
    })),
  ];
  const distinct = [
    ...new Map(questions.map((each) => [isRecord(each) ? each.question : each, each])).values(),
  ];
  merged.openQuestions = distinct.length > 0 ? distinct : undefined;

  const marked = spelled(earlier['ifc.proposed']).split(/[,;]/).map(fold);
  const stands = (name: string) =>
    partsOf(name, model).some(
      (key) => merged[key] === model[key] && (moved.includes(key) || marked.includes(fold(name))),
    );
  const retold = ['ifc.type', 'ifc.material', 'ifc.story'].filter(
    (key) => fold(spelled(earlier[key])) !== fold(spelled(merged[key])),
  );
  const told = (key: string) =>
    key === 'openQuestions'
      ? 'its open questions'
      : `${key.replace('ifc.', '')} from ${spelled(earlier[key]) || 'none'} to ${spelled(model[key] ?? merged[key]) || 'none'}`;
  const followed = [...moved.filter((key) => !disputed.includes(key)), ...retold];
  const details = [
    ['resized', followed.filter((key) => SIZES.includes(key)).map(told)],
    ['changed', followed.filter((key) => !SIZES.includes(key)).map(told)],
    ['conflict', disputed.map(dispute)],
  ] as const;
  const globalId = spelled(fresh.origin['ifc.globalId']);
  return {
    fields: withMarks(merged, model, stands),
    changes: details.flatMap(([change, some]) =>
      some[0] ? { id: fresh.id, globalId, change, detail: some.join('; ') } : [],
    ),
  };
}
