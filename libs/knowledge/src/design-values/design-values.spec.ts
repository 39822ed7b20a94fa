import {
  cltValues,
  glulamValues,
  listMaterials,
  lumberSizeFactors,
  lumberValues,
  materialNames,
  standardGlulamSections,
} from '.';

const fir = (grade: string) => ({ product: 'sawn', species: 'DF-L', grade });

describe('design values', () => {
  it.each([
    [{ species: 'df-l', grade: '#2' }, 'Douglas Fir-Larch', 'No.2'],
    [{ grade: 'SPF No. 1/No. 2' }, 'Spruce-Pine-Fir', 'No.2'],
    [{ species: 'SYP', grade: 'sel str' }, 'Southern Pine', 'Select Structural'],
    [{ species: 'SPF-S', grade: '#1 & Btr' }, 'Spruce-Pine-Fir (South)', 'No.1 & Btr'],
    [{ grade: '24f v4 DF/DF' }, 'Douglas Fir-Larch', '24F-V4'],
    [{ grade: '24F-1.8E' }, undefined, '24F-1.8E'],
    [{ product: 'glulam', grade: '48' }, undefined, 'Combination 48'],
    [{ product: 'glulam', grade: 'Comb. 2' }, undefined, 'Combination 2'],
    [{ product: 'sawn', grade: '2' }, undefined, 'No.2'],
    [{ grade: 'v1 (n)' }, undefined, 'V1(N)'],
  ])('reads %j', (typed, species, grade) => {
    expect(materialNames(typed)).toEqual({ species, grade });
  });

  // NDS Supplement Tables 4A, 4B and 4D.
  it.each([
    [fir('No.2'), 1.5, 7.25, 900],
    [fir('No.2'), 7.5, 11.5, 875],
    [fir('No.2'), 7.5, 9.5, 750],
    [{ species: 'SP', grade: 'No.2' }, 1.5, 3.5, 1100],
    [{ species: 'SP', grade: 'No.2' }, 1.5, 9.25, 800],
    [{ species: 'SP', grade: 'No.2' }, 7.5, 11.5, 850],
  ])('finds %j at %d by %d in its size class', (element, thickness, face, Fb) => {
    expect(lumberValues(element, thickness, face)).toMatchObject({ Fb });
  });

  it('gives size factors by species, and no increase to an unknown grade', () => {
    expect(lumberSizeFactors(fir('No.2'), 3.5, 7.25, true)).toEqual({
      CFb: 1.3,
      CFt: 1.2,
      CFc: 1.05,
      Cfu: 1.05,
    });
    expect(lumberSizeFactors({ species: 'SP' }, 1.5, 5.5, true).CFb).toBe(1);
    expect(lumberSizeFactors(fir('MSR'), 1.5, 3.5, false).CFb).toBe(1);
  });

  it('lowers a uniform glulam layup that is shallow or deep', () => {
    const element = { grade: 'Combination 2' };
    expect(glulamValues(element, 4.5)).toMatchObject({ Fc: 1600, Fby: 1600 });
    expect(glulamValues(element, 18)).toMatchObject({ Fc: 1950, Fb: 1700 * 0.88 });
  });

  it.each([
    [{ grade: '24F-V4', species: 'Southern Pine' }, 'species'],
    [{ grade: '24F-V5' }, 'species'],
    [{ grade: '24F-V4 DF/DF', species: 'SP' }, 'grade'],
    [{}, 'grade'],
  ])('does not guess at the glulam %j', (element, field) => {
    expect(glulamValues(element, 12)).toMatchObject({ field });
  });

  it('suggests the nearest grade', () => {
    expect(cltValues({ grade: 'V11' })).toHaveProperty(
      'question',
      expect.stringContaining('Did you mean V1?'),
    );
  });

  it('lists what a form can offer', () => {
    const clt = listMaterials().find(({ product }) => product === 'clt')!;
    expect(clt.layups).toContain('5 x 1-3/8 in');
    expect(clt.grades).toContainEqual({ grade: 'S1', unconfirmed: true });
    expect(standardGlulamSections({ grade: '24F-V3' })).toContainEqual({
      width: 8.5,
      depth: 11,
      specialOrder: false,
    });
  });
});
