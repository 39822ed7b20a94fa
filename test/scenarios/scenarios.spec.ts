import { evaluate } from '@charline/evaluation';
import { agrees, SCENARIO_FILES, scenariosIn, valueAt } from './scenario';

describe.each(SCENARIO_FILES)('%s', (file) => {
  test.each(scenariosIn(file).map((scenario) => [scenario.name, scenario]))('%s', async (_name, scenario) => {
    const { clause, project, options, expectations } = scenario;
    expect(clause).toEqual(expect.any(String));
    expect(expectations).not.toEqual([]);
    const result = await evaluate(project, options);
    const differences = expectations
      .map(({ path, wanted }) => ({ path, wanted, found: valueAt(result, path.split('/')) }))
      .filter(({ found, wanted }) => !agrees(found, wanted));
    expect(differences).toEqual([]);
  });
});
