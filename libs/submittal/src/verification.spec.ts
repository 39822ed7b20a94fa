import { readFileSync } from 'node:fs';
import { evaluateProject, readProject, verifyProject } from '@charline/evaluation';
import { packagePath } from '@charline/knowledge';
import { writeNarrative } from '@charline/narrative';
import { BEAM, narrate, narrated, OFFICE } from '@charline/narrative/narrative.fixture';
import { parseProject } from '@charline/project';
import { readWorksheet, recordVerifications, withVerifications, writeWorksheet } from '.';

const SIGNED = { by: 'The engineer of record', date: '2026-05-04' };
const FRAME_CELL = 'ibc-2024/table-601/primary-frame/IV-C';
const design = (code = 'IBC-2024') => ({
  building: { ...OFFICE, code },
  elements: [{ ...BEAM, rating: null }],
});
const itemsOf = async (input, options?) => (await verifyProject(parseProject(input), options)).items;
const tick = ({ provision, digest }) => ({ provision, digest, ...SIGNED });
const frameCell = async (input = design()) =>
  (await itemsOf(input)).find(({ provision }) => provision === FRAME_CELL);

describe('the list', () => {
  it('holds the cells, rules, design values and equations that were used, and no others', async () => {
    const items = await itemsOf(design());
    const holds = items.map((item) => item.holds).join('\n');
    expect(items.filter(({ provision }) => provision.includes('/table-601/'))).toMatchObject([
      { provision: FRAME_CELL, citation: 'IBC Table 601', holds: expect.stringContaining('is 2 h') },
    ]);
    // NDS Supplement Table 5A, NDS Eq. 16.2-2 and its adjustment factor for bending.
    expect(holds).toContain('F_b is 2,400 psi');
    expect(holds).toContain('a_char = a_0 * (t / t_0)^0.813, with a_0 = 1.5 in');
    expect(holds).toContain('K_b is 2.85');
    // This rule sets a criterion, and no result quotes it.
    expect(items.map(({ provision }) => provision)).toContain('ibc-2024/rule/criterion-structural');
    expect(items.map(({ book }) => book)).not.toContain('ANSI/APA PRG 320');
    expect(new Set(items.map(({ provision }) => provision)).size).toBe(items.length);
  });

  it('puts the unconfirmed first, and is the same in either units', async () => {
    const items = await itemsOf(design());
    const marks = items.map(({ unconfirmed }) => Number(unconfirmed));
    expect(marks).toEqual(marks.toSorted().reverse());
    expect(await itemsOf(design(), { units: 'si' })).toEqual(items);
  });
});

describe('daggers', () => {
  it.each(['apartments-iv-b', 'office-iii-a-nlt'])('all go once %s is verified', async (name) => {
    const project = readProject(readFileSync(packagePath('examples', `${name}.yaml`), 'utf8'));
    const { items } = await verifyProject(project, { referenceMethods: true });
    const verified = withVerifications(project, items.filter(({ unconfirmed }) => unconfirmed).map(tick));
    const evaluation = await evaluateProject(verified, { explain: true, units: 'si' });
    const { bytes } = await writeNarrative(verified, evaluation, { format: 'md', referenceMethods: true });
    const text = Buffer.from(bytes).toString();
    expect(text).not.toContain('†');
    expect(text).toContain('by The engineer of record on May 4, 2026');
    expect(text).toContain('transcribed by a language model');
  });

  it('stay on a statement until all that is under it is verified', async () => {
    const items = await itemsOf(design());
    const reasonWith = async (verifications) =>
      (await evaluateProject(parseProject({ ...design(), verifications }))).elements[0].required.reasons[0];
    expect((await reasonWith(items.map(tick))).unconfirmed).toBeUndefined();
    const allButTheCell = items.filter(({ provision }) => provision !== FRAME_CELL).map(tick);
    expect((await reasonWith(allButTheCell)).unconfirmed).toBe(true);
  });

  it('are not cleared by a check of the other edition', async () => {
    const verifications = (await itemsOf(design('IBC-2021'))).map(tick);
    expect(await frameCell({ ...design(), verifications })).toMatchObject({ verified: false });
  });

  it('return when the value has changed, which is said', async () => {
    const input = { ...design(), verifications: [tick({ provision: FRAME_CELL, digest: 'a0000000' })] };
    expect(await frameCell(input)).toMatchObject({ verified: false, state: 'changed' });
    expect((await narrate(input)).warnings.join()).toContain(
      'has changed since The engineer of record checked it',
    );
  });
});

describe('a disagreement', () => {
  const disputed = async () => ({ ...tick(await frameCell()), disagrees: true, printed: '1 h' });

  it('keeps the narrative a draft, whoever agreed that day', async () => {
    const input = { ...design(), verifications: [await disputed(), tick(await frameCell())] };
    expect((await narrate(design())).draft).toBe(false);
    expect((await narrate(input)).draft).toBe(true);
    expect(await narrated(input)).toContain('found that the printed IBC Table 601 has 1 h');
  });

  it('leads to an amendment, which settles it', async () => {
    const list = { items: await itemsOf(design()), edition: 'IBC-2024' };
    const { verifications, amendments } = recordVerifications(parseProject(design()), list, [
      await disputed(),
    ]);
    expect(amendments).toMatchObject([{ provision: 'Table 601 primary-frame IV-C', value: '1 h' }]);
    const input = { ...design(), verifications, amendments };
    expect((await narrate(input)).draft).toBe(false);
    expect(await narrated(input)).toContain("the software's data has 2 h");
  });

  it('over a design value is settled by giving the value', async () => {
    const value = (await itemsOf(design())).find(({ provision }) => provision.endsWith('/F_b'));
    const input = { ...design(), verifications: [{ ...tick(value), disagrees: true }] };
    expect((await narrate(input)).draft).toBe(true);
    const elements = [{ ...input.elements[0], designValues: { Fb: '2300 psi' } }];
    expect((await narrate({ ...input, elements })).draft).toBe(false);
  });
});

describe('the worksheet', () => {
  const sheet = (...rows) => ['Provision,Digest,Verified,By,Date,Printed value', ...rows].join('\n');

  it('reads back what it wrote, and keeps the rows of other projects', async () => {
    const verifications = [tick(await frameCell())];
    const earlier = sheet('elsewhere,a1,yes,A colleague,2026-01-02,');
    const bytes = await writeWorksheet(await itemsOf({ ...design(), verifications }), 'xlsx', earlier);
    expect(await readWorksheet(bytes)).toEqual([
      ...verifications,
      { provision: 'elsewhere', digest: 'a1', by: 'A colleague', date: '2026-01-02' },
    ]);
  });

  it('takes no row that has a name and no tick', async () => {
    expect(await readWorksheet(sheet('p,a1,,A colleague,2026-01-02,'))).toEqual([]);
  });

  it.each([
    ['p,a1,maybe,A,2026-01-02,', 'Row 2: Verified is "maybe"'],
    ['p,a1,yes,,2026-01-02,', 'Row 2: A checked row needs its By'],
    ['p,a1,yes,A,2026-02-30,', 'is not a date'],
    ['p,a1,yes,A,2026-01-02,3 h', 'yet is marked as agreeing'],
  ])('refuses %s', async (row, words) => {
    await expect(readWorksheet(sheet(row))).rejects.toThrow(words);
  });
});
