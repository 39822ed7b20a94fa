/** A floor that passes 2 h by calculation, as a project file spells it. */
export const FLOOR = {
  id: 'F1',
  kind: 'floor',
  product: 'clt',
  rating: '2 h',
  grade: 'V1',
  layup: '5 x 1-3/8 in',
  spans: ['11 ft'],
  loads: { dead: '50 psf', live: '65 psf' },
  joint: { type: 'spline', gap: '1/16 in', sealed: true },
  topping: { material: 'concrete', thickness: '2 in' },
};

/** A project of `count` floors, each of a different span. */
export const floors = (count) => ({
  elements: Array.from({ length: count }, (_, index) => ({
    ...FLOOR,
    id: `F${index}`,
    spans: [`${100 + (60 * index) / count} in`],
  })),
});

export const EVALUATE = `query ($project: ProjectInput!, $explain: Boolean) {
  evaluate(project: $project, explain: $explain) { json }
}`;
