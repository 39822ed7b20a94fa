import { fold } from '@charline/input';
import { beam, demands, floor, verdicts } from '../requirements.fixture';
import { listProvisions } from '..';

const amended = (provision, value) => ({ amendments: [{ provision, value, citation: 'City Code 12-3' }] });

it('lets a 2021 code allow whole ceilings, and cites the amendment', async () => {
  const spaces = [{ id: 'A', floorArea: '1000 sf', exposedCeiling: '1000 sf', exposedWall: '0 sf' }];
  const { findings, amendments } = await verdicts('IV-B', {
    spaces,
    ...amended('602.4.2.2.2 exposed ceiling', '100%'),
  });
  expect(findings['exposure:A']).toMatchObject({ status: 'satisfied', ratio: 1 });
  expect(findings['exposure:A'].citation).toContain('as amended by City Code 12-3');
  expect(amendments).toEqual([
    {
      message:
        'The figure that IBC 602.4.2.2.2 sets for the exposed ceiling is amended to 100%; the model code has 20%.',
      citation: 'City Code 12-3',
      provisions: ['602.4.2.2.2 exposed ceiling'],
    },
  ]);
});

it.each([
  ['Table 504.4 B S IV-C', 10, 'satisfied'],
  ['ibc table 504.4, b, s, iv-c', 'unlimited', 'satisfied'],
  ['Table 504.4 B S IV-C', 'NP', 'not-satisfied'],
  ['Table 504.4 M S IV-C', 10, 'not-satisfied'],
])('amends %s to %s, and no other cell', async (provision, value, status) => {
  const { findings } = await verdicts({ constructionType: 'IV-C', stories: 10 }, amended(provision, value));
  expect(findings.stories.status).toBe(status);
});

it('amends ratings, protection and sizes', async () => {
  expect((await demands('III-A', floor(), amended('Table 601 floor III-A', '2 h'))).minutes).toBe(120);
  expect((await demands('IV-A', beam(), amended('Table 722.7.1(1) 3 h', '160 min'))).protectionMinutes).toBe(
    160,
  );
  const { findings } = await demands('IV-C', floor(), amended('2304.11.3.1 CLT floor', '200 mm'));
  expect(findings['minimum-size'].status).toBe('not-satisfied');
});

it.each([
  ['602.4.2.2.2 exposed cieling', '100%', 'provision: "602.4.2.2.2 exposed cieling" is not a provision'],
  ['exposed cieling', '100%', 'Did you mean "602.4.2.2.2 exposed ceiling"?'],
  ['602.4.2.2.2 exposed ceiling', '100', 'amendments[0].value: "100" is not a percentage'],
  ['Table 504.3 B S IV-C', '9 sf', 'is an area. Give a length'],
  ['Table 601 floor IV-C', 'unlimited', 'is not a time'],
])('refuses %s as %s', (provision, value, message) =>
  expect(verdicts('IV-B', amended(provision, value))).rejects.toThrow(message),
);

it('refuses a provision that is amended twice', () => {
  const { amendments } = amended('602.4 floor topping', '2 in');
  return expect(verdicts('IV-B', { amendments: [...amendments, ...amendments] })).rejects.toThrow(
    'amended twice',
  );
});

it('gives each provision a name of its own, however it is punctuated', () => {
  const names = listProvisions().map(({ provision }) => fold(provision));
  expect(new Set(names).size).toBe(names.length);
});
