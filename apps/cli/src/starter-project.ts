const ELEMENTS = `# Quantities carry their units, US or SI: 6-7/8 in, 12'-6", 175 mm, 1,200 plf, 2.4 kPa.
# Leave out what you do not know yet: the result then asks for it, and never passes without it.
elements:
  - id: F1
    name: Typical floor
    kind: floor # floor, roof, wall, beam, column, tie, connection
    product: clt # clt, nlt, dlt, glt, decking, glulam, sawn, scl, light-frame, steel, concrete, masonry, steel-stud
    grade: V1
    layup: 5 x 1-3/8 in # plies, from the fire side
    spans: [10 ft] # several entries make continuous spans
    loads: { dead: 50 psf, live: 65 psf } # ASD; dead includes the self-weight
    joint: { type: spline, gap: 1/16 in, sealed: true }
    topping: { material: concrete, thickness: 2 in } # or none

  - id: B1
    name: Floor beam
    kind: beam
    role: primary # or secondary
    carries: [F1] # what it holds up, whose rating it must match
    product: glulam
    grade: 24F-V4
    width: 10-3/4 in # actual dimensions; sawn lumber may give size: 8x12 instead
    depth: 24 in
    spans: [24 ft]
    bracing: continuous # or the unbraced length
    exposed: [bottom, left, right] # the floor covers the top
    loads: { superimposedDead: 500 plf, live: 650 plf } # the self-weight is added
    # protection: 2 x 5/8 in Type X

  - id: C1
    name: Ground floor column
    kind: column
    carries: [B1]
    product: glulam
    grade: Combination 2
    width: 14-1/4 in
    depth: 16-1/2 in
    height: 13 ft # unbraced
    loads: { dead: 80 kip, live: 55 kip }

  # A connection is an element too. One shown by its wood cover needs the building official's approval.
  # - id: K1
  #   kind: connection
  #   carries: [B1]
  #   cover: { thickness: 4 in, sealed: true }
`;

const SCHEDULE_HINT = `# Members can also come from a CSV or XLSX schedule; charline init members.xlsx writes a template.
# schedule: members.xlsx
`;

const namedSchedule = (
  path: string,
): string => `# The members are the rows of a schedule, found from this file's folder.
schedule:
  file: ${JSON.stringify(path)}
  # columns: # for headings that are not known by themselves
  #   - { heading: Piece no., field: id }
  # defaults: # for fields that a row lacks
  #   - { for: beam, product: glulam, grade: 24F-V4 }
`;

/** A commented project that checks as satisfied. `schema` is where an editor finds the JSON Schema. */
export const starterProject = (
  schema: string,
  schedule?: string,
): string => `# yaml-language-server: $schema=${schema}
# A Charline project. Put your building and elements in place of these, then run on this file:
#   charline check FILE                     each element's required rating, route and status
#   charline report FILE -o narrative.pdf   the narrative for the building official
charline: 1 # format version
name: New project

# The building sets each required rating. Without it, give each element its own, as in rating: 2 h.
building:
  code: IBC-2024 # or IBC-2021
  constructionType: IV-C # I-A to V-B, or IV-HT
  occupancy: B # or a list
  sprinklers: NFPA-13 # NFPA-13R, NFPA-13D, none
  stories: 5
  height: 68 ft
  storyArea: 18000 sf

# What the code asks of the building and this file does not hold is listed as not examined, unless a note here
# says where it is shown. The narrative prints these notes: make them true of your project, or delete them.
byOthers:
  - { subject: roof, note: Steel deck on steel beams. See the structural drawings. }
  - { subject: connections, note: A deferred submittal by the timber supplier. }
  - { subject: exterior-walls, note: Nonbearing curtain wall. See the architectural drawings. }
  - { subject: enclosures, note: Concrete stair and elevator cores. See the architectural drawings. }

${schedule === undefined ? `${ELEMENTS}\n${SCHEDULE_HINT}` : namedSchedule(schedule)}`;
