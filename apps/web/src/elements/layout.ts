import type { Section } from '../forms/Sections';

// prettier-ignore
export const ELEMENT_LAYOUT: readonly Section[] = [
  { title: 'Element', names: ['id', 'rating', 'name', 'kind', 'product', 'template'] },
  { title: 'Section', names: ['grade', 'species', 'layup', 'width', 'depth', 'size', 'designation', 'spacing', 'framing', 'iJoist', 'exposed', 'cover'] },
  { title: 'Span and loads', names: ['spans', 'height', 'bracing', 'bottomBracing', 'loads'] },
  {
    title: 'Protection and assembly',
    names: ['protection', 'otherFace', 'sheathing', 'sheathingMaterial', 'finish', 'keptDry', 'joint', 'topping', 'insulation', 'channels'],
  },
  {
    title: 'Place in the building',
    folded: true,
    names: [
      'onStory', 'throughStory', 'role', 'supports', 'exterior', 'loadBearing', 'fireSeparationDistance', 'integral', 'heightAboveFloor', 'concealed',
      'concealedProtection', 'levelsCarried', 'carries', 'shieldedBy',
    ],
  },
  { title: 'Enclosures, separations and balconies', folded: true, names: ['servesAs', 'projection', 'sprinklered', 'separates', 'storiesConnected', 'passesThrough', 'occupantLoad', 'firestop'] },
  { title: 'More on the structure', folded: true, names: ['spanDirection', 'plies', 'builtUp', 'endConditions', 'weakAxisHeight', 'eccentricity', 'weakEccentricity', 'lateralLoad', 'cantilevers', 'pointLoads', 'seat', 'forces'] },
  { title: 'Own design values', folded: true, names: ['manufacturer', 'density', 'volumeFactor', 'designValues', 'minorDesignValues', 'treatmentFactors', 'eurocode'] },
  { title: 'Other protection and finish', folded: true, names: ['exteriorProtection', 'faceProtection', 'wrap', 'fireOnBothFaces', 'finishClass', 'fireRetardantTreated', 'testedProtection'] },
  {
    title: 'Tests, listings and approvals',
    folded: true,
    names: ['route', 'testsReviewed', 'certifiedDesign', 'approvedSource', 'prescriptive', 'alternativeMethod'],
  },
  { title: 'Open questions', folded: true, names: ['openQuestions'] },
  { title: 'From the model', folded: true, names: ['ifc'] },
  { title: 'Other fields', folded: true },
];
