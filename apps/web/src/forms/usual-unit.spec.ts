import { describeProject } from '@charline/project';
import { fieldAt } from './form';
import { isBareNumber, usualUnit } from './usual-unit';

const project = describeProject();

describe('the unit that a bare number takes', () => {
  it.each([
    ['floor', 'elements.loads.live', 'psf', 'kPa'],
    ['beam', 'elements.loads.live', 'plf', 'kN/m'],
    ['wall', 'elements.loads.dead', 'plf', 'kN/m'],
    ['column', 'elements.loads.dead', 'kip', 'kN'],
    ['beam', 'elements.pointLoads.live', 'kip', 'kN'],
    ['floor', 'elements.pointLoads.live', 'plf', 'kN/m'],
    ['beam', 'elements.pointLoads.at', 'ft', 'm'],
    ['wall', 'elements.lateralLoad', 'psf', 'kPa'],
    ['floor', 'elements.forces.moment', 'kip-ft/ft', 'kN-m/m'],
    ['beam', 'elements.forces.shear', 'kip', 'kN'],
    ['beam', 'elements.spans', 'ft', 'm'],
    ['beam', 'elements.cantilevers.left', 'ft', 'm'],
    ['beam', 'elements.width', 'in', 'mm'],
    ['beam', 'elements.seat.length', 'in', 'mm'],
    ['beam', 'elements.rating', 'h', 'h'],
    ['floor', 'tests.timeReached', 'min', 'min'],
    [undefined, 'tests.loading.total', undefined, undefined],
    [undefined, 'building.frontage.width', 'ft', 'm'],
    [undefined, 'spaces.wallToCeiling', 'ft', 'm'],
  ])('for a %s, %s', (kind, place, us, si) => {
    const field = fieldAt(project, place.split('.'));
    expect(['us', 'si'].map((units) => usualUnit(field, place, kind, units))).toEqual([us, si]);
  });

  it('is given only to a number with no unit of its own', () => {
    const bare = ['12', '1,200', '2.4', '6-7/8', '6 7/8', '1/16', '6⅞'];
    expect([...bare, '12 ft', `12'`, '6"', '2k', 'continuous', ''].filter(isBareNumber)).toEqual(bare);
  });
});
