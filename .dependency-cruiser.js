/** A library may import only from the layers below its own. */
const LAYERS = [
  ['narrative', 'evaluation', 'schedule', 'model'],
  ['research', 'submittal'],
  ['routes'],
  ['requirements', 'calculation'],
  ['rules', 'mechanics', 'assemblies'],
  ['knowledge', 'tables'],
  ['project', 'result'],
  ['input'],
];

/** Specs may reach up, to try their part through a whole evaluation. */
const TESTS = '\\.(spec|fixture)\\.tsx?$';

const forbid = (name, from, to) => ({
  name,
  severity: 'error',
  from: { path: from, pathNot: TESTS },
  to: typeof to === 'string' ? { path: to } : to,
});

module.exports = {
  forbidden: [
    ...LAYERS.flatMap((layer, level) =>
      layer.map((library) => {
        const allowed = [library, ...LAYERS.slice(level + 1).flat()];
        return forbid(`${library}-imports-downward`, `^libs/${library}/`, {
          path: '^(apps|libs|test)/',
          pathNot: `^libs/(${allowed.join('|')})/`,
        });
      }),
    ),
    forbid('mechanics-is-pure', '^libs/mechanics/', { dependencyTypes: ['core', 'npm'] }),
    forbid('web-talks-graphql', '^apps/web/src/', {
      path: '^(apps/(api|cli)|libs)/',
      pathNot:
        '^libs/(input|result|narrative/src/figures|project/src/(schema/kinds|readers/inherit|quantities))',
      dependencyTypesNot: ['type-only'],
    }),
    forbid('only-the-api-loads-nest', '^(libs|apps/(cli|library))/', 'node_modules/@nestjs/'),
    { name: 'no-cycles', severity: 'error', from: {}, to: { circular: true } },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
  },
};
