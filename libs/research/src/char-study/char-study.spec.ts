import { studyChar } from '.';

const model = (input, id, units = 'si') =>
  studyChar(input, { units }).charModels.find((found) => found.id === id);
const depths = (input, id) => model(input, id).points.map((point) => point.charDepth?.value);
const parameter = (input, id, name) =>
  model(input, id).parameters.find((found) => found.id === name).quantity.value;
const notes = (input, id) =>
  model(input, id)
    .notes.map(({ message }) => message)
    .join(' ');
const near = (values, digits = 1) => values.map((value) => value && expect.closeTo(value, digits));

const room = { openingFactor: 0.04, fireLoadPerSurfaceArea: '150 MJ/m2' };

describe('the standard fire', () => {
  it.each([
    // The inch form of Schaffer's equations, by hand at G = 0.5 and M = 12, in min/in.
    ['Douglas fir', 44.0],
    ['Southern pine', 33.0],
    ['White oak', 39.9],
  ])("gives Schaffer's rate for %s", (species, minutesPerInch) => {
    const input = { species, density: '500 kg/m3', moisture: '12%' };
    expect(25.4 / parameter(input, 'schaffer', 'rate') / minutesPerInch).toBeCloseTo(1, 2);
    expect(model(input, 'schaffer').unconfirmed).toBe(false);
  });

  it('marks a depth that rests on a recalled density', () => {
    expect(model({ species: 'DF' }, 'schaffer').unconfirmed).toBe(true);
  });

  it("uses White's measured coefficient, and his regression once the wood is described", () => {
    // By hand: (60 / 0.555)^(1 / 1.23); and -0.147 + 0.000564 * 600 + 1.21 * 0.12 + 0.532 * 0.6.
    expect(depths({ species: 'SYP', times: '1 h' }, 'white')).toEqual(near([45.04]));
    const described = { species: 'SYP', density: '600 kg/m3', moisture: '12%' };
    expect(parameter(described, 'white', 'coefficient')).toBeCloseTo(0.6558, 4);
  });

  it('interpolates the Eurocode rate of a hardwood, and has none for timber that is too light', () => {
    expect(parameter({ species: 'red oak', density: '370 kg/m3' }, 'eurocode-notional', 'rate')).toBeCloseTo(
      0.625,
    );
    expect(parameter({ product: 'sawn' }, 'eurocode-notional', 'rate')).toBe(0.8);
    expect(depths({ density: '250 kg/m3', times: '1 h' }, 'eurocode-notional')).toEqual([undefined]);
  });

  it('stops the NDS equations at 2 h, and where a panel has burnt through', () => {
    expect(depths({ times: ['1 h', '121 min'] }, 'nds')).toEqual(near([38.1, undefined]));
    expect(depths({ times: '2 h', layup: '3 x 20 mm' }, 'nds-clt')).toEqual([undefined]);
  });

  it('takes char only from the exposed faces of a member', () => {
    const member = { width: '8 in', depth: '12 in', exposed: ['bottom', 'left'] };
    const [{ residualWidth, residualDepth }] = model({ times: '1 h', member }, 'nds', 'us').points;
    expect([residualWidth.value, residualDepth.value]).toEqual(near([6.5, 10.5], 6));
  });
});

describe('a compartment fire', () => {
  it("follows Hadvig's curve through its decay", () => {
    // By hand: rate 0.6762, charring time 65.6; Eq. 18 at 20 min, Eq. 19 at 40 min, then two thirds of their product.
    expect(depths({ compartment: room, times: ['20 min', '40 min', '3 h'] }, 'hadvig')).toEqual(
      near([13.52, 24.51, 29.59]),
    );
  });

  it('chars faster and for less time under plastics', () => {
    // By hand: 1.5 * 0.6762 for 20 min, and for 65.6 / 2 min.
    const compartment = { ...room, fuel: 'plastic' };
    expect(depths({ compartment, times: ['20 min', '1 h'] }, 'hadvig')).toEqual(near([20.29, 33.28]));
  });

  it('interpolates the transfer coefficient of White Table 4-13.3', () => {
    const factor = (enclosure, fireLoadPerSurfaceArea) =>
      parameter(
        { compartment: { openingFactor: 0.07, enclosure, fireLoadPerSurfaceArea } },
        'hadvig',
        'opening-factor',
      );
    expect(factor('D', '100 MJ/m2')).toBeCloseTo(0.07 * 1.425, 6);
    expect(factor('F', '280 MJ/m2')).toBeCloseTo(0.07 * 0.625, 6);
  });

  it('follows the parametric curve of the Eurocode', () => {
    // By hand at Gamma = 1: rate 0.7, t0 33.75; 0.7 * (90 - 3600 / 135 - 8.4375); 2 * 0.7 * 33.75.
    const input = { compartment: room, times: ['30 min', '1 h', '2 h'] };
    expect(depths(input, 'eurocode-parametric')).toEqual(near([21, 38.43, 47.25]));
  });

  it('spreads a fire load per floor area over every surface', () => {
    const compartment = {
      length: '5 m',
      width: '10 m',
      height: '3 m',
      openingFactor: 0.05,
      fireLoadPerFloorArea: '380 MJ/m²',
    };
    expect(parameter({ compartment }, 'hadvig', 'fire-load')).toBeCloseTo(100, 6);
  });

  it.each([
    ['hadvig', { compartment: { ...room, openingFactor: 0.4 } }, 'from 0.02 to 0.3'],
    ['hadvig', { compartment: room, member: { width: '60 mm', depth: '90 mm' } }, '1.7 times'],
    ['hadvig', { compartment: room, member: { width: '38 mm', depth: '250 mm' } }, 'a quarter'],
    ['eurocode-parametric', { compartment: { ...room, roofOpeningFactor: 2 } }, 'roof'],
    ['eurocode-parametric', { compartment: { ...room, fireLoadPerSurfaceArea: '300 MJ/m2' } }, '40 min'],
    ['eurocode-parametric', { compartment: room, species: 'red oak' }, 'softwood.'],
  ])('gives no depth by %s outside its limits', (id, input, reason) => {
    expect(depths({ ...input, times: '30 min' }, id)).toEqual([undefined]);
    expect(notes(input, id)).toContain(reason);
  });
});

describe('temperatures', () => {
  const values = ({ points }) => points.map(({ temperature }) => temperature.value);

  it('reads the furnace curves', () => {
    const [astm] = studyChar({ times: ['0 min', '7.5 min', '1 h'] }).fireCurves;
    expect(values(astm)).toEqual(near([68, 1150, 1700]));
    expect(values(studyChar({ times: ['30 min', '1 h'] }, { units: 'si' }).fireCurves[1])).toEqual(
      near([842, 945], 0),
    );
    expect([astm.unconfirmed, studyChar({ times: '3 h' }).fireCurves[0].unconfirmed]).toEqual([false, true]);
  });

  it('falls behind the char front', () => {
    const input = { times: '1 h', behindChar: ['0 mm', '10 mm', '40 mm'] };
    const [quadratic, frangi] = studyChar(input, { units: 'si' }).profiles;
    // By hand: 20 + 280 * 0.75^2; 20 + 180 * (42 / 52)^3.25 and (42 / 82)^3.25.
    expect(values(quadratic)).toEqual(near([300, 177.5, 20]));
    expect(values(frangi)).toEqual(near([200, 109.9, 40.5]));
  });
});

it.each([
  [{ times: '9 h' }, 'times: The standard fire ends'],
  [{ density: '500 pcf' }, 'density: Give the density of a wood'],
  [{ speceis: 'DF' }, 'Did you mean species?'],
  [{ compartment: { openingFactor: 0.04 } }, 'compartment.fireLoad: Give the fire load once'],
  [{ compartment: { openingFactor: 0.04, fireLoad: '5 GJ' } }, 'compartment.length'],
  [{ compartment: { ...room, fireLoadPerSurfaceArea: '150 MJ' } }, 'MJ/m2'],
  [
    {
      compartment: {
        fireLoad: '5 GJ',
        length: '3 m',
        width: '3 m',
        height: '3 m',
        openings: { width: '20 m', height: '2 m' },
      },
    },
    'more area than the walls',
  ],
])('refuses %j', (input, message) => {
  expect(() => studyChar(input)).toThrow(message);
});
