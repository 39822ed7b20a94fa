import { PASSING_FLOOR } from '@charline/evaluation/elements.fixture';

export const FLOOR = PASSING_FLOOR;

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
