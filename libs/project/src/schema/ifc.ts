import { choice, field, group, list, quantity, text } from './fields';

/** The fields that an import works out from a model's geometry. */
export const PROPOSABLE = [
  'spans',
  'cantilevers',
  'height',
  'exposed',
  'carries',
  'supports',
  'loadBearing',
] as const;
export type Proposable = (typeof PROPOSABLE)[number];

const source = group('IfcSource', {
  globalId: field(text(), { title: 'Global Id', description: 'By which a later import finds the element.' }),
  type: field(text(), { title: 'IFC type', description: 'Its type. A template with this id applies to it.' }),
  story: field(text(), { title: 'IFC story', description: 'The story whose plan shows it.' }),
  material: field(text(), { title: 'IFC material', description: 'Its material, as the model names it.' }),
  length: field(quantity('length'), { title: 'IFC length', description: 'Its length as modelled.' }),
  proposed: field(list(choice(PROPOSABLE), PROPOSABLE.length), {
    title: 'Proposed from geometry',
    description: 'Fields that are shown as assumptions until you change them or take their names out.',
  }),
  outline: field(text(), { title: 'IFC outline', description: 'Its corners in plan, as x and y in inches.' }),
  digest: field(text(), {
    title: 'IFC digest',
    description: 'Tells what was imported from what has been typed since. Leave it as it is.',
  }),
});

export const ifcFields = {
  ifc: field(source, { title: 'IFC model', description: 'Where an imported element came from.' }),
};
