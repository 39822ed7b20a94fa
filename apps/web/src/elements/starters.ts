import { focusField, elementHref } from '../forms/places';
import { currentProject, setField } from '../project/store';
import { type Draft, draftsOf, freeId } from '../project/values';
import { go } from '../shell/address';

/** A common section for each, to be changed. Spans and loads are left for the answer to ask. */
export const STARTERS: readonly (readonly [label: string, prefix: string, fields: Draft])[] = [
  ['CLT floor', 'F', { kind: 'floor', product: 'clt', grade: 'V1', layup: '5 x 1-3/8 in' }],
  [
    'NLT floor',
    'F',
    { kind: 'floor', product: 'nlt', grade: 'No.2', species: 'Douglas Fir-Larch', size: '2x8' },
  ],
  ['CLT roof', 'R', { kind: 'roof', product: 'clt', grade: 'V1', layup: '3 x 1-3/8 in' }],
  ['CLT wall', 'W', { kind: 'wall', product: 'clt', grade: 'V1', layup: '5 x 1-3/8 in' }],
  [
    'Glulam beam',
    'B',
    { kind: 'beam', product: 'glulam', grade: '24F-V4', width: '8-3/4 in', depth: '24 in' },
  ],
  [
    'Glulam column',
    'C',
    { kind: 'column', product: 'glulam', grade: 'Combination 2', width: '12-1/4 in', depth: '15 in' },
  ],
  [
    'Sawn beam',
    'B',
    { kind: 'beam', product: 'sawn', grade: 'No.1', species: 'Douglas Fir-Larch', size: '8x16' },
  ],
  ['Light-frame wall', 'W', { kind: 'wall', product: 'light-frame', size: '2x6' }],
  ['CLT balcony', 'D', { kind: 'floor', product: 'clt', layup: '5 x 1-3/8 in', servesAs: 'balcony' }],
  ['Steel beam', 'S', { kind: 'beam', product: 'steel' }],
  ['Concrete wall', 'W', { kind: 'wall', product: 'concrete' }],
  ['Steel-stud wall', 'W', { kind: 'wall', product: 'steel-stud' }],
  ['Connection', 'J', { kind: 'connection' }],
  ['Something else', 'E', { kind: 'beam' }],
];

/** Adds an element at the end of the project, and opens it. */
export function addElement(prefix: string, { id: _former, ...fields }: Draft): void {
  const elements = draftsOf(currentProject().elements);
  const path = ['elements', elements.length];
  setField(path, { id: freeId(prefix, elements), ...fields });
  go(elementHref(elements.length));
  focusField([...path, 'id']);
}
