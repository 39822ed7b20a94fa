// Writes small IFC models for tests. Every length that it is given is in inches.
import { createHash } from 'node:crypto';

const PER_INCH = { mm: 25.4, m: 0.0254, ft: 1 / 12, in: 1 };
const GUID = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$';

export const globalIdOf = (key) =>
  [...createHash('sha256').update(key).digest().subarray(0, 22)]
    .map((byte, at) => GUID[byte % (at ? 64 : 4)])
    .join('');

const real = (value) => String(Number(value.toFixed(8))).replace(/^-?\d+$/, '$&.');
const quoted = (text) =>
  text === undefined
    ? '$'
    : `'${text.replaceAll("'", "''").replace(/[^ -~]/g, (letter) => `\\X2\\${letter.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}\\X0\\`)}'`;
const rectangle = (x, y) => [
  [0, 0],
  [x, 0],
  [x, y],
  [0, y],
];

export function modelWriter({ schema = 'IFC4', unit = 'mm', turn = 0, origin = [0, 0, 0] } = {}) {
  const lines = new Map();
  const add = (text) => lines.get(text) ?? lines.set(text, `#${lines.size + 1}`).get(text);
  const ifc4 = (text) => (schema === 'IFC4' ? text : '');
  const length = (inches) => real(inches * PER_INCH[unit]);
  const point = (at) => add(`IFCCARTESIANPOINT((${at.map(length)}))`);
  const direction = (along) => add(`IFCDIRECTION((${along.map(real)}))`);
  const axes = (at = [0, 0, 0], z = [0, 0, 1], x = [1, 0, 0]) =>
    add(`IFCAXIS2PLACEMENT3D(${point(at)},${direction(z)},${direction(x)})`);
  const placed = (within, ...where) => add(`IFCLOCALPLACEMENT(${within},${axes(...where)})`);
  const root = (key, name) => `'${globalIdOf(key)}',$,${quoted(name)},$`;
  const relate = (relation, ...ends) => add(`IFCREL${relation}(${root(`${relation}${ends}`)},${ends})`);
  const shared = new Map();
  const gather = (relation, part, whole) =>
    shared.set(`${relation} ${whole}`, [...(shared.get(`${relation} ${whole}`) ?? []), part]);

  const metre = (prefix) => add(`IFCSIUNIT(*,.LENGTHUNIT.,${prefix},.METRE.)`);
  const converted = (name, metres) =>
    add(
      `IFCCONVERSIONBASEDUNIT(${add('IFCDIMENSIONALEXPONENTS(1,0,0,0,0,0,0)')},.LENGTHUNIT.,'${name}',${add(`IFCMEASUREWITHUNIT(IFCLENGTHMEASURE(${metres}),${metre('$')})`)})`,
    );
  const units = {
    mm: () => metre('.MILLI.'),
    m: () => metre('$'),
    ft: () => converted('FOOT', 0.3048),
    in: () => converted('INCH', 0.0254),
  };
  const context = add(`IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,${axes()},$)`);
  const project = add(
    `IFCPROJECT(${root('project', 'Example')},$,$,$,(${context}),${add(`IFCUNITASSIGNMENT((${units[unit]()}))`)})`,
  );
  const radians = (turn * Math.PI) / 180;
  const site = placed('$', origin, [0, 0, 1], [Math.cos(radians), Math.sin(radians), 0]);
  const building = add(`IFCBUILDING(${root('building', 'Example')},$,${site},$,$,.ELEMENT.,$,$,$)`);
  relate('AGGREGATES', project, `(${building})`);
  let story;

  const polygon = (corners) =>
    add(
      `IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,${add(`IFCPOLYLINE((${[...corners, corners[0]].map(point)}))`)})`,
    );
  const centred = () => add(`IFCAXIS2PLACEMENT2D(${point([0, 0])},$)`);
  const box = (x, y) => add(`IFCRECTANGLEPROFILEDEF(.AREA.,$,${centred()},${length(x)},${length(y)})`);
  const swept = (profile, depth, position = axes(), along = [0, 0, 1]) =>
    add(`IFCEXTRUDEDAREASOLID(${profile},${position},${direction(along)},${length(depth)})`);
  const body = (type, items) => add(`IFCSHAPEREPRESENTATION(${context},'Body','${type}',(${items}))`);
  const shaped = (representation) => add(`IFCPRODUCTDEFINITIONSHAPE($,$,(${representation}))`);
  const materialNamed = (name) => add(`IFCMATERIAL(${quoted(name)}${ifc4(',$,$')})`);

  function mesh(width, depth, span) {
    const corners = [0, span].flatMap((z) =>
      rectangle(width, depth).map(([x, y]) => point([x - width / 2, y - depth / 2, z])),
    );
    const faces = ['3210', '4567', '0154', '1265', '2376', '3047'].map((loop) =>
      add(
        `IFCFACE((${add(`IFCFACEOUTERBOUND(${add(`IFCPOLYLOOP((${[...loop].map((at) => corners[at])}))`)},.T.)`)}))`,
      ),
    );
    return add(`IFCFACETEDBREP(${add(`IFCCLOSEDSHELL((${faces}))`)})`);
  }

  function product(
    className,
    key,
    placement,
    representation,
    { name, type, material, layers, predefined, properties = {}, hole },
  ) {
    const ending =
      schema === 'IFC4' || className === 'SLAB' ? `,${predefined ? `.${predefined}.` : '$'}` : '';
    const part = add(
      `IFC${className}(${root(key, name)},$,${placement},${shaped(representation)},$${ending})`,
    );
    if (story) gather('CONTAINEDINSPATIALSTRUCTURE', part, story.id);
    if (type)
      gather(
        'DEFINESBYTYPE',
        part,
        add(`IFC${className}TYPE(${root(className + type, type)},$,$,$,$,$,.NOTDEFINED.)`),
      );
    const plies = layers?.map(([each, thickness]) =>
      add(`IFCMATERIALLAYER(${materialNamed(each)},${length(thickness)},$${ifc4(',$,$,$,$')})`),
    );
    if (plies || material)
      gather(
        'ASSOCIATESMATERIAL',
        part,
        plies ? add(`IFCMATERIALLAYERSET((${plies}),$${ifc4(',$')})`) : materialNamed(material),
      );
    const values = Object.entries(properties).map(([property, value]) =>
      add(
        `IFCPROPERTYSINGLEVALUE('${property}',$,${typeof value === 'boolean' ? `IFCBOOLEAN(.${value ? 'T' : 'F'}.)` : `IFCLABEL(${quoted(value)})`},$)`,
      ),
    );
    if (values[0])
      gather(
        'DEFINESBYPROPERTIES',
        part,
        add(`IFCPROPERTYSET(${root(`set${values}`, 'Identity Data')},(${values}))`),
      );
    if (hole) {
      const cut = body(
        'SweptSolid',
        swept(
          box(hole.size, hole.size),
          200,
          axes(hole.at, hole.through, hole.through[2] ? [1, 0, 0] : [0, 0, 1]),
        ),
      );
      relate(
        'VOIDSELEMENT',
        part,
        add(`IFCOPENINGELEMENT(${root(`${key} hole`)},$,${placed(placement)},${shaped(cut)},$${ifc4(',$')})`),
      );
    }
  }

  const inStory = ([x, y, z], ...directions) =>
    placed(story?.placement ?? site, [x, y, z - (story?.elevation ?? 0)], ...directions);

  const writer = {
    story(name, elevation) {
      const placement = placed(site, [0, 0, elevation]);
      story = {
        placement,
        elevation,
        id: add(`IFCBUILDINGSTOREY(${root(name, name)},$,${placement},$,$,.ELEMENT.,${length(elevation)})`),
      };
      relate('AGGREGATES', building, `(${story.id})`);
      return writer;
    },
    /** From one end of its axis to the other. `side` is its outline from the side, as distances along it and up from the axis. */
    member(
      key,
      from,
      to,
      [width, depth],
      { className = 'BEAM', form = 'profile', side, roll = 0, material = 'Glulam', ...more } = {},
    ) {
      const run = to.map((end, at) => end - from[at]);
      const [span, inPlan] = [Math.hypot(...run), Math.hypot(run[0], run[1])];
      const across = inPlan
        ? [(-run[1] / inPlan) * Math.cos(roll), (run[0] / inPlan) * Math.cos(roll), Math.sin(roll)]
        : [1, 0, 0];
      const prism = () => body('SweptSolid', swept(box(width, depth), span));
      const forms = {
        profile: prism,
        sideways: () =>
          body('SweptSolid', swept(box(depth, width), span, axes([0, 0, 0], [0, 0, 1], [0, 1, 0]))),
        mesh: () => body('Brep', mesh(width, depth, span)),
        mapped: () =>
          body(
            'MappedRepresentation',
            add(
              `IFCMAPPEDITEM(${add(`IFCREPRESENTATIONMAP(${axes()},${prism()})`)},${add(`IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,${point([0, 0, 0])},1.,$)`)})`,
            ),
          ),
        round: () =>
          body(
            'SweptSolid',
            swept(add(`IFCCIRCLEPROFILEDEF(.AREA.,$,${centred()},${length(width / 2)})`), span),
          ),
        doubled: () =>
          body(
            'SweptSolid',
            [-1, 1].map((sign) => swept(box(width / 2, depth), span, axes([(sign * width) / 4, 0, 0]))),
          ),
        lofted: () =>
          body(
            'AdvancedSweptSolid',
            add(
              `IFCEXTRUDEDAREASOLIDTAPERED(${box(width, depth)},${axes()},${direction([0, 0, 1])},${length(span)},${box(width, depth / 2)})`,
            ),
          ),
      };
      const shape = side
        ? body('SweptSolid', swept(polygon(side), width, axes([width / 2, 0, 0], [-1, 0, 0], [0, 0, 1])))
        : forms[form]();
      product(
        className,
        key,
        inStory(
          from,
          run.map((part) => part / span),
          across,
        ),
        shape,
        { material, ...more },
      );
      return writer;
    },
    /** From a corner of its underside. It rises along x by `slope` degrees, and is extruded plumb. */
    slab(key, corner, [x, y], thickness, { slope = 0, material = 'CLT', ...more } = {}) {
      const [sin, cos] = [Math.sin, Math.cos].map((of) => of((slope * Math.PI) / 180));
      const solid = swept(polygon(rectangle(x, y)), thickness / cos, axes(), [sin, 0, cos]);
      product('SLAB', key, inStory(corner, [-sin, 0, cos], [cos, 0, sin]), body('SweptSolid', solid), {
        material,
        ...more,
      });
      return writer;
    },
    /** From a corner of its foot. */
    wall(key, corner, plan, height, { material = 'CLT', ...more } = {}) {
      product('WALL', key, inStory(corner), body('SweptSolid', swept(polygon(rectangle(...plan)), height)), {
        material,
        ...more,
      });
      return writer;
    },
    text() {
      for (const [key, parts] of shared) relate(key.split(' ')[0], `(${parts})`, key.split(' ')[1]);
      return [
        'ISO-10303-21;',
        'HEADER;',
        "FILE_DESCRIPTION(('ViewDefinition [CoordinationView]'),'2;1');",
        "FILE_NAME('','2026-01-01T00:00:00',(''),(''),'','Charline','');",
        `FILE_SCHEMA(('${schema}'));`,
        'ENDSEC;',
        'DATA;',
        ...[...lines].map(([text, id]) => `${id}=${text};`),
        'ENDSEC;',
        'END-ISO-10303-21;',
        '',
      ].join('\n');
    },
  };
  return writer;
}

const DECK = 6.875;
const STORY = 156;
const EDGE = 9;

/** Offices on a 20 by 30 ft grid: columns, girders along x, purlins at 10 ft along y, and CLT panels 10 ft wide. */
export function frameModel({ stories = 4, bays = [3, 2], purlin = [10.75, 27], ...options } = {}) {
  const model = modelWriter(options);
  const count = (many, step) => Array.from({ length: many }, (_each, at) => at * step);
  const [xs, ys] = [count(bays[0] + 1, 240), count(bays[1] + 1, 360)];
  for (let level = 1; level <= stories + 1; level++) {
    const [floor, roof] = [(level - 1) * STORY, level > stories];
    const [use, soffit] = [roof ? 'Roof' : 'Floor', floor - DECK];
    const column = (below) => (below > stories / 2 ? [14.25, 16.5] : [16.25, 18]);
    const [half, marks] = [column(level - 1).map((size) => size / 2), {}];
    const marked = (prefix, type, more) => {
      const mark = `${prefix}${level}${String((marks[prefix] = (marks[prefix] ?? 0) + 1)).padStart(2, '0')}`;
      return [mark, { type, properties: { Mark: mark }, ...more }];
    };
    const beam = (prefix, type, section, from, to) => {
      const [key, more] = marked(prefix, type);
      model.member(key, [...from, soffit - section[1] / 2], [...to, soffit - section[1] / 2], section, more);
    };
    model.story(roof ? 'Roof' : `Level ${level}`, floor);
    for (const y of roof ? [] : ys)
      for (const x of xs) {
        const [key, more] = marked(
          'C',
          level === stories ? 'Top column' : level > stories / 2 ? 'Upper column' : 'Lower column',
          {
            className: 'COLUMN',
            form: 'mapped',
          },
        );
        model.member(
          key,
          [x, y, floor],
          [x, y, floor + STORY - (level === stories ? DECK : 0)],
          column(level),
          more,
        );
      }
    if (level === 1) {
      model.slab('grade', [-EDGE, -EDGE, -6], [xs.at(-1) + 2 * EDGE, ys.at(-1) + 2 * EDGE], 6, {
        name: 'Slab on grade',
        material: 'Concrete',
      });
      continue;
    }
    for (const y of ys)
      for (const x of xs.slice(1))
        beam('G', `${use} girder`, [12.25, 30], [x - 240 + half[0], y], [x - half[0], y]);
    for (const y of ys.slice(1))
      for (const x of count(2 * bays[0] + 1, 120)) {
        const end = x % 240 ? 6.125 : half[1];
        beam('B', `${use} purlin`, roof ? [8.75, 24] : purlin, [x, y - 360 + end], [x, y - end]);
      }
    for (const y of count(3 * bays[1], 120)) {
      const [start, end] = [y || -EDGE, y + 120 + (y + 120 === ys.at(-1) ? EDGE : 0)];
      const [key, more] = marked(use[0], `${use} panel`, { predefined: use.toUpperCase() });
      model.slab(key, [-EDGE, start, soffit], [xs.at(-1) + 2 * EDGE, end - start], DECK, more);
    }
  }
  return model;
}
