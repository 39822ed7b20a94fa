# yaml-language-server: $schema=../schema/project.schema.json
# A five-story office on a 12 by 25 ft grid: exposed NLT floors on a glulam frame, rated 1 h. Type III-A does not
# allow mass timber in exterior walls; these are of steel studs, and are outside this file.
charline: 1
name: Foundry Lane Offices
cover:
  address: 300 Example Street
  jurisdiction: City of Example
  firm: Example Structural Engineers
  revision: A

building:
  code: IBC-2024
  constructionType: III-A
  occupancy: B
  sprinklers: NFPA-13
  stories: 5
  height: 68 ft
  storyArea: 18000 sf
  frontage: { length: 270 ft, perimeter: 540 ft, width: 30 ft } # a corner site

byOthers:
  - subject: connections
    note: Concealed hangers and column bases, rated as their members. A deferred submittal by the timber supplier.
  - subject: exterior-walls
    note: Nonbearing steel stud walls. See the architectural drawings.
  - subject: enclosures
    note: Concrete masonry stair and elevator shafts, rated 2 h. See the architectural drawings.

elements:
  - id: F1
    name: Office floor
    kind: floor
    product: nlt
    species: Douglas Fir-Larch
    grade: No.2
    size: 2x8
    spans: [12 ft]
    loads: { dead: 50 psf, live: 65 psf } # 50 psf office and 15 psf partitions
    joint: { type: butt, gap: 1/16 in } # between laminations
    sheathing: 1/2 in # stops air flow through the gaps
    topping: { material: concrete, thickness: 2 in }

  - id: R1
    name: Roof deck # Table 601 note c accepts heavy timber in place of the hour
    kind: roof
    product: nlt
    species: Douglas Fir-Larch
    grade: No.2
    size: 2x6
    spans: [12 ft]
    loads: { dead: 30 psf, roofLive: 20 psf, snow: 25 psf }
    joint: { type: butt, gap: 1/16 in }
    sheathing: 1/2 in
    topping: none

  - id: G1
    name: Floor girder
    kind: beam
    role: primary
    carries: [F1]
    product: glulam
    grade: 24F-V4
    width: 8-3/4 in
    depth: 27 in
    spans: [25 ft]
    bracing: continuous
    exposed: [bottom, left, right]
    loads: { superimposedDead: 600 plf, live: 780 plf }

  - id: RB1
    name: Roof beam
    kind: beam
    role: primary
    supports: roof
    carries: [R1]
    product: glulam
    grade: 24F-V4
    width: 6-3/4 in
    depth: 21 in
    spans: [25 ft]
    bracing: continuous
    exposed: [bottom, left, right]
    loads: { superimposedDead: 360 plf, roofLive: 240 plf, snow: 300 plf }

  - id: C1
    name: Interior column, ground floor
    kind: column
    carries: [G1, C2]
    product: glulam
    grade: Combination 2
    width: 12-1/4 in
    depth: 12 in
    height: 14 ft
    loads: { dead: 78 kip, live: 50 kip, snow: 8 kip }

  - id: C2
    name: Interior column, top floor # note c does not reach columns
    kind: column
    supports: roof
    carries: [RB1]
    product: glulam
    grade: Combination 2
    width: 8-3/4 in
    depth: 9 in
    height: 13 ft
    loads: { dead: 10 kip, roofLive: 6 kip, snow: 8 kip }
