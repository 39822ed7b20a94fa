import { isRecord } from '@charline/input';
import type { LackingFact } from '@charline/result';
import { Document, Scalar } from 'yaml';

const NOTICE = ` Fill in each line marked LACKING from the report, and check the other lines against it. A blank stays unknown.
 Then copy the record under tests in the project, or run charline assemblies import on this file.
 To bind the report into the narrative, name it under the project's attachments, with this id as its test.`;

/** How to write what its subject leaves unclear. */
const HINTS: Readonly<Record<string, string>> = {
  evidence: 'write laboratory-report once you hold it',
  layup: 'the plies from the fire side, as 5 x 1-3/8 in',
  protection: 'none, or as 2 x 5/8 in Type X',
  topping: 'none, or as { material: concrete, thickness: 2 in }',
  'joint.sealed': 'true or false',
  hoseStream: 'true if it passed the hose stream, or false',
  'loading.total': 'with self-weight; or add percentOfAsd',
};

/** A record as YAML, with a marked line for each fact that it lacks. */
export function reportForm(
  record: Readonly<Record<string, unknown>>,
  lacking: readonly LackingFact[],
): string {
  const form = new Document({ tests: [record] });
  form.commentBefore = NOTICE;
  for (const { field, subject } of lacking) {
    const [name = '', member] = field.split('.');
    const given = record[name];
    // One word, as in `joint: spline`, stands for a group's first member.
    if (member && typeof given === 'string' && typeof form.getIn(['tests', 0, name]) === 'string')
      form.setIn(['tests', 0, name], form.createNode({ [name === 'joint' ? 'type' : 'material']: given }));
    // Second-hand evidence stays until it is replaced: a blank would be taken for the report itself.
    const line = new Scalar(member || isRecord(given) ? null : (given ?? null));
    line.comment = ` LACKING: ${HINTS[field] ?? subject}`;
    if (member || !isRecord(given)) form.setIn(['tests', 0, ...field.split('.')], line);
  }
  return form.toString({ nullStr: '', lineWidth: 0 });
}
