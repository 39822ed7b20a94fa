import { describeApp } from './app';
import { FLOOR } from './projects';

describeApp('the tested assemblies screen', (journey) => {
  journey('keeps a search and its facets in the address', async (user) => {
    await user.visit('assemblies');
    await user.fill({ 'Search the tests': 'CLT' });
    await user.page.getByRole('checkbox', { name: /^Wall/ }).check();
    const walls = await user.read('.hits a');
    expect(user.page.url()).toMatch(/search=CLT&kind=wall$/);
    expect(await user.page.getByRole('checkbox', { name: /^Floor/ }).count()).toBe(1);
    expect(await user.violations()).toEqual([]);
    await user.page.reload();
    expect(await user.read('.hits a')).toBe(walls);
    await user.fill({ 'Search the tests': '4 hour CLT wlal' });
    await user.page.getByRole('list', { name: 'Nearest tests' }).waitFor();
    expect(await user.read('main')).toMatch(/"wlal" taken as "wall"[^]*Differs: not rated/);
    await user.fill({ 'Search the tests': 'granite' });
    expect(await user.read('.empty')).toMatch(/No test matches/);
  });

  journey('shows a record with its evidence, and tries it on an element', async (user) => {
    await user.visit('assemblies?kind=floor&product=clt');
    await user.page.locator('.hits a').first().click();
    await user.page.getByRole('table', { name: 'Test checklist' }).waitFor();
    expect(await user.read('main')).toMatch(/Evidence and sources[^]*Tested\s+Proposed/);
    expect(await user.violations()).toEqual([]);
  });

  journey('adds, edits and deletes a record of the firm', async (user) => {
    await user.visit();
    await user.open(FLOOR);
    await user.visit('assemblies?add');
    await user.field('Kind').selectOption('floor');
    await user.field('Product').selectOption('clt');
    await user.fill({ Id: 'EX/1', Rating: '2 ft', Layup: '5 x 1-3/8 in' });
    await user.button('Save the record').click();
    expect(await user.page.locator('.field-problem').innerText()).toMatch(/time/);
    expect(await user.violations()).toEqual([]);
    await user.fill({ Rating: '2' });
    await user.button('Save the record').click();
    await user.page.getByRole('link', { name: 'Edit' }).click();
    await user.fill({ Laboratory: 'Example Laboratory' });
    await user.button('Save the record').click();
    await user.page.locator('.record').getByText('Example Laboratory').waitFor();
    await user.button('Delete…').click();
    await user.button('Delete for good').click();
    await user.page.getByText('Deleted EX/1').waitFor();
    await user.visit('assemblies/EX%2F1');
    expect(await user.read('.empty')).toMatch(/no record EX\/1/);
  });

  journey('checks a file of records before importing it', async (user) => {
    await user.visit('assemblies?import');
    const choose = (rating) =>
      user.give('tests.csv', `Id,Kind,Product,Rating\nEX-2,wall,clt,${rating}\n`, () =>
        user.button('Choose a file…').click(),
      );
    await choose('soon');
    expect(await user.page.locator('.cell-problems tbody').innerText()).toMatch(/^2.*Rating/s);
    await choose('1 h');
    await user.button('Import 1 record').click();
    await user.page.getByText('tests.csv was imported').waitFor();
    expect(await user.violations()).toEqual([]);
    const workbook = await user.downloaded(() => user.button('Export as XLSX').click());
    expect(workbook.toString('latin1', 0, 2)).toBe('PK');
    await user.visit('assemblies/EX-2');
    expect(await user.read('.page-head')).toMatch(/1 h rating · Your firm's record/);
  });
});
