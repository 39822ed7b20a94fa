# yaml-language-server: $schema=../schema/project.schema.json
# Twelve stories of apartments on a 15 by 20 ft grid: glulam frame, CLT floors and cores. Under the 2024 IBC
# the living rooms and bedrooms show their ceilings. Change the code to IBC-2021 to see what that edition refuses.
# Its connections are shown by analysis, which the building official must accept, so the project needs approval.
charline: 1
name: Alder Street Apartments
cover:
  address: 200 Example Street
  jurisdiction: City of Example
  firm: Example Structural Engineers
  revision: A

building:
  code: IBC-2024
  constructionType: IV-B
  occupancy: R-2
  sprinklers: NFPA-13
  stories: 12
  height: 130 ft
  highestFloor: 118 ft
  storyArea: 12600 sf

byOthers:
  - subject: unit-separations
    note: Nonbearing steel stud walls between units and along corridors, rated 1 h. See the architectural drawings.

# One entry for each unit plan. Kitchens, baths and halls have dropped ceilings.
spaces:
  - id: Studio
    floorArea: 480 sf
    exposedCeiling: 330 sf
    exposedWall: 0 sf
  - id: One bedroom
    floorArea: 720 sf
    exposedCeiling: 500 sf
    exposedWall: 0 sf
  - id: Two bedroom, corner
    floorArea: 1080 sf
    exposedCeiling: 700 sf
    exposedWall: 120 sf # two panels of exterior wall
    wallToWall: 18 ft
    wallToCeiling: 0 ft

elements:
  - id: F1
    name: Unit floor, exposed below
    kind: floor
    servesAs: unit-separation
    product: clt
    grade: E1
    layup: 5 x 1-3/8 in
    spans: [15 ft, 15 ft]
    loads: { dead: 45 psf, live: 40 psf }
    joint: { type: spline, gap: 1/16 in, sealed: true }
    topping: { material: gypsum-concrete, thickness: 2 in }

  - id: F2
    name: Floor above dropped ceilings
    kind: floor
    servesAs: unit-separation
    concealed: true # so it may not be left bare
    product: clt
    grade: E1
    layup: 5 x 1-3/8 in
    protection: 2 x 5/8 in Type X
    spans: [15 ft, 15 ft]
    loads: { dead: 55 psf, live: 40 psf }
    joint: { type: spline, gap: 1/16 in, sealed: true }
    topping: { material: gypsum-concrete, thickness: 2 in }

  - id: R1
    name: Roof deck
    kind: roof
    product: clt
    grade: E1
    layup: 5 x 1-3/8 in
    spans: [15 ft, 15 ft]
    loads: { dead: 40 psf, roofLive: 20 psf, snow: 25 psf }
    joint: { type: spline, gap: 1/16 in, sealed: true }
    topping: none

  - id: W1
    name: Stair and elevator core, ground floor
    kind: wall
    servesAs: [exit-stair, hoistway] # timber is allowed here up to 12 stories and 180 ft
    exterior: false
    loadBearing: true
    product: clt
    grade: E1
    layup: 7 x 1-3/8 in
    protection: 2 x 5/8 in Type X
    otherFace: 2 x 5/8 in Type X # inside the shaft
    height: 12 ft
    loads: { dead: 9000 plf, live: 4500 plf }
    joint: { type: half-lap, gap: 1/16 in, sealed: true }

  - id: W2
    name: Exterior wall panel, exposed inside
    kind: wall
    exterior: true
    loadBearing: false
    fireSeparationDistance: 12 ft
    product: clt
    grade: E1
    layup: 5 x 1-3/8 in
    protection: none
    exteriorProtection: 5/8 in Type X
    height: 10 ft
    loads: { dead: 200 plf }
    joint: { type: half-lap, gap: 1/16 in, sealed: true }

  - id: G1
    name: Floor girder
    kind: beam
    role: primary
    integral: true # counted in the exposed ceiling areas above
    carries: [F1, F2, R1]
    product: glulam
    grade: 24F-V4
    width: 10-3/4 in
    depth: 24 in
    spans: [20 ft]
    bracing: continuous
    exposed: [bottom, left, right]
    loads: { superimposedDead: 850 plf, live: 750 plf }

  - id: C1
    name: Interior column, ground floor
    kind: column
    carries: [G1]
    product: glulam
    grade: Combination 2
    width: 16-1/4 in
    depth: 18 in
    protection: 2 x 5/8 in Type X
    height: 12 ft
    loads: { dead: 230 kip, live: 70 kip, snow: 8 kip }

  - id: C2
    name: Free-standing column, ninth floor
    kind: column
    integral: false # so it takes none of a unit's allowance
    carries: [G1]
    product: glulam
    grade: Combination 2
    width: 14-1/4 in
    depth: 15 in
    height: 10 ft
    loads: { dead: 75 kip, live: 25 kip, snow: 8 kip }

  - id: K1
    name: Concealed hanger, girder to column
    kind: connection
    carries: [G1]
    cover: { thickness: 4 in, sealed: true } # wood around the hanger and its screws

  - id: K2
    name: Column splice, behind the column's gypsum board
    kind: connection
    carries: [C1]
    protection: 2 x 5/8 in Type X
    cover: { thickness: 2 in, sealed: true }
