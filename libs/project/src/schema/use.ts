import { choice, field, flag, group, MEMBER_KINDS, quantity, text } from './fields';

/** Where an element stands in the building, which settles what the code asks of it. */
export const useFields = {
  rating: field(quantity('time', 'non-negative'), {
    title: 'Rating',
    description: 'A rating that you require. With a building, the higher one governs.',
  }),
  role: field(choice(['primary', 'secondary'], { primary: ['primary frame', 'primary structural frame'] }), {
    title: 'Role',
    description: 'Primary structural frame, or a secondary member. Primary if absent.',
    kinds: [...MEMBER_KINDS, 'connection'],
  }),
  supports: field(choice(['floor', 'roof'], { roof: ['roof only'], floor: ['floors', 'floor and roof'] }), {
    title: 'Supports',
    description: 'floor, or roof where it carries nothing but a roof. A floor if absent.',
    kinds: [...MEMBER_KINDS, 'wall', 'connection'],
  }),
  exterior: field(flag(), {
    title: 'Exterior',
    description: 'An exterior wall, or a member in or outside one. Interior if absent.',
    kinds: [...MEMBER_KINDS, 'wall'],
  }),
  loadBearing: field(flag(), {
    title: 'Load-bearing',
    description: 'Whether the wall is a bearing wall. Bearing if absent.',
    kinds: ['wall'],
  }),
  fireSeparationDistance: field(quantity('length', 'non-negative'), {
    title: 'Fire separation distance',
    description: 'From the face of an exterior wall to the lot line, street centerline or assumed line.',
    kinds: [...MEMBER_KINDS, 'wall'],
  }),
  testedProtection: field(
    group('TestedProtection', {
      material: text().meta({ title: 'Material', description: 'The protection, as the report names it.' }),
      time: quantity('time').meta({ title: 'Protection time', description: 'The time that the test assigns.' }),
      report: text().meta({ title: 'Report', description: 'Laboratory and report number.' }),
    }),
    {
      title: 'Tested protection',
      description: 'Noncombustible protection whose time comes from an IBC 703.6 test, in place of protection.',
    },
  ),
};
