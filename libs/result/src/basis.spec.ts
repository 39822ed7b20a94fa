import { decisiveBasis, projectBasis } from './basis';
import { headlineChecks } from './checks';

const INTERIOR = { message: 'It is taken to be interior.' };
const BARE = { message: 'It is taken to be bare.', routine: true };
const NOTCHES = { message: 'Cut no notches.', citation: 'A' };

const element = (id, status, route, findings = []) => ({
  id,
  status,
  required: { assumptions: [INTERIOR] },
  findings,
  governing: 'nds',
  routes: [
    { id: 'test:T1', conditions: [{ message: 'Build as tested.' }], assumptions: [] },
    { id: 'nds', conditions: [], assumptions: [], ...route },
  ],
});
const project = (...elements) => ({ conditions: [], findings: [], elements });
const said = (notes) => notes.map(({ note, ids }) => [note.message, ids]);

test('a note is said once, with every element and citation, and only of the governing route', () => {
  const { conditions } = projectBasis(
    project(
      element('B1', 'satisfied', { conditions: [NOTCHES] }),
      element('B2', 'satisfied', { conditions: [{ ...NOTCHES, citation: 'B', unconfirmed: true }] }, [
        { status: 'not-applicable', conditions: [{ message: 'Does not apply.' }], assumptions: [] },
      ]),
    ),
  );
  expect(said(conditions)).toEqual([[NOTCHES.message, ['B1', 'B2']]]);
  expect(conditions[0].note).toMatchObject({ citation: 'A; B', unconfirmed: true });
});

test('a pass turns on every note that is not marked routine', () => {
  const evaluation = project(
    element('B1', 'satisfied', { assumptions: [BARE] }),
    element('B2', 'needs-approval', {}),
    element('B3', 'not-satisfied', {}),
  );
  expect(said(decisiveBasis(evaluation).assumptions)).toEqual([[INTERIOR.message, ['B1', 'B2']]]);
  expect(said(projectBasis(evaluation).assumptions)).toEqual([
    [INTERIOR.message, ['B1', 'B2', 'B3']],
    [BARE.message, ['B1']],
  ]);
});

test('a sentence is routine only if all of its sources say so', () => {
  const evaluation = project(element('B1', 'satisfied', { assumptions: [{ ...INTERIOR, routine: true }] }));
  expect(said(decisiveBasis(evaluation).assumptions)).toEqual([[INTERIOR.message, ['B1']]]);
});

test("a joint's ratio does not hide that of strength", () => {
  const [shear, bending, joint] = [
    { id: 'shear', ratio: 0.2 },
    { id: 'bending', ratio: 0.6 },
    { id: 'joint', ratio: 0.92 },
  ];
  expect(headlineChecks([joint, shear, bending])).toEqual([bending, joint]);
  expect(headlineChecks([shear])).toEqual([shear]);
});
