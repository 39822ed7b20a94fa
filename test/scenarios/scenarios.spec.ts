import { evaluate, listRules } from '@charline/evaluation';
import { agrees, valueAt } from './expectation';
import { SCENARIO_FILES, scenariosIn } from './scenario';

// Every stage reports the rules that fire, so that the last test can show that none was left untried.
jest.mock('@charline/rules', () => {
  const rules = jest.requireActual('@charline/rules');
  const fired = new Set();
  const stage = (name, schema) => {
    const real = rules.stage(name, schema);
    return {
      async decide(facts, edition) {
        const outcome = await real.decide(facts, edition);
        for (const { note } of outcome.fired) fired.add(`${name}/${note.rule}`);
        return outcome;
      },
    };
  };
  return { ...rules, stage, fired };
});

const notYetRun = new Set();

function resultOf(scenario) {
  notYetRun.delete(scenario);
  return evaluate(scenario.project, scenario.options);
}

describe.each(SCENARIO_FILES)('%s', (file) => {
  for (const scenario of scenariosIn(file)) {
    const { name, clause, expectations, refused } = scenario;
    notYetRun.add(scenario);
    test(name, async () => {
      expect(clause).toEqual(expect.any(String));
      if (refused) return expect(resultOf(scenario)).rejects.toThrow(refused);
      expect(expectations).not.toEqual([]);
      const result = await resultOf(scenario);
      const differences = expectations
        .map(({ path, wanted }) => ({ path, wanted, found: valueAt(result, path.split('/')) }))
        .filter(({ found, wanted }) => !agrees(found, wanted));
      expect(differences).toEqual([]);
    });
  }
});

test('every rule is fired by some scenario', async () => {
  // Those that a filter left out count too.
  for (const scenario of notYetRun) if (!scenario.refused) await resultOf(scenario);
  const { fired } = jest.requireMock('@charline/rules');
  const rules = listRules().map(({ stage, name }) => `${stage}/${name}`);
  expect(rules.filter((rule) => !fired.has(rule))).toEqual([]);
});
