import { layers } from './construction';
import { field, flag, group, quantity } from './fields';
import { MEMBER_KINDS, PANEL_KINDS } from './kinds';

export const MASS_TIMBER = ['clt', 'nlt', 'dlt', 'glt', 'decking', 'glulam', 'sawn', 'scl'] as const;

const face = (name: string) =>
  field(layers(), {
    title: `Protection, ${name} face`,
    description: `Layers on the ${name} face, such as 5/8 in Type X, or none.`,
  });

/** How the fire reaches the timber, where that is not alike on each face and through `protection` alone. */
export const fireExposureFields = {
  faceProtection: field(
    group('FaceProtection', { top: face('top'), bottom: face('bottom'), left: face('left'), right: face('right') }),
    {
      title: 'Protection by face',
      description: 'Layers on single faces of a member. An exposed face that is not named here has protection.',
      kinds: MEMBER_KINDS,
      products: MASS_TIMBER,
    },
  ),
  wrap: field(
    group('WoodWrap', {
      thickness: quantity('length').meta({
        title: 'Wrap thickness',
        description: 'The least thickness of the one layer of solid wood or wood panel.',
      }),
      sealed: field(flag(), {
        title: 'Wrap sealed',
        description: 'Whether every joint in the wrap is glued, or closed by a tested seal. Not so if absent.',
      }),
    }),
    {
      title: 'Wood wrap',
      description: 'Wood that carries no load, outermost on every exposed face. It is not noncombustible protection.',
      kinds: [...MEMBER_KINDS, ...PANEL_KINDS],
      products: MASS_TIMBER,
    },
  ),
  fireOnBothFaces: field(flag(), {
    title: 'Fire on both faces at once',
    description: 'Whether one fire can reach both faces of a bearing wall, as within a dwelling unit. Not so if absent.',
    kinds: ['wall'],
  }),
};
