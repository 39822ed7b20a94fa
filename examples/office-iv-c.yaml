# yaml-language-server: $schema=../schema/project.schema.json
# A six-story office on a 20 by 30 ft grid: exposed glulam frame, CLT floors, purlins at 10 ft.
charline: 1
name: Riverside Offices
cover:
  address: 100 Example Street
  jurisdiction: City of Example
  firm: Example Structural Engineers
  revision: A

building:
  code: IBC-2024
  constructionType: IV-C
  occupancy: B
  sprinklers: NFPA-13
  stories: 6
  height: 80 ft
  storyArea: 22000 sf

# What the code also asks of this building. Without these notes, each would be listed as not examined.
byOthers:
  - subject: connections
    note: Concealed hangers and column bases, rated as their members. A deferred submittal by the timber supplier.
  - subject: exterior-walls
    note: Nonbearing curtain wall, more than 30 ft from every lot line. See the architectural drawings.
  - subject: enclosures
    note: Concrete stair and elevator cores, rated 2 h. See the architectural drawings.

elements:
  - id: F1
    name: Typical office floor
    kind: floor
    product: clt
    grade: V1
    layup: 5 x 1-3/8 in
    spans: [10 ft, 10 ft, 10 ft]
    loads: { dead: 55 psf, live: 65 psf } # 50 psf office and 15 psf partitions
    joint: { type: spline, gap: 1/16 in, sealed: true }
    topping: { material: concrete, thickness: 2 in }

  - id: R1
    name: Roof deck
    kind: roof
    product: clt
    grade: E1
    layup: 5 x 1-3/8 in
    spans: [20 ft]
    loads: { dead: 35 psf, roofLive: 20 psf, snow: 25 psf }
    joint: { type: spline, gap: 1/16 in, sealed: true }
    topping: none

  - id: B1
    name: Floor purlin
    kind: beam
    role: secondary
    carries: [F1]
    product: glulam
    grade: 24F-V4
    width: 10-3/4 in
    depth: 27 in
    spans: [30 ft]
    bracing: continuous
    exposed: [bottom, left, right]
    loads: { superimposedDead: 550 plf, live: 650 plf }

  - id: G1
    name: Floor girder
    kind: beam
    role: primary
    carries: [B1]
    product: glulam
    grade: 24F-V4
    width: 12-1/4 in
    depth: 30 in
    bracing: continuous
    exposed: [bottom, left, right]
    spans: [20 ft]
    loads: { superimposedDead: 1860 plf, live: 1950 plf }

  - id: RB1
    name: Roof beam
    kind: beam
    role: primary
    supports: roof
    carries: [R1]
    product: glulam
    grade: 24F-V4
    width: 8-3/4 in
    depth: 27 in
    spans: [30 ft]
    bracing: continuous
    exposed: [bottom, left, right]
    loads: { superimposedDead: 700 plf, roofLive: 400 plf, snow: 500 plf }

  - id: C1
    name: Interior column, ground floor
    kind: column
    carries: [G1, C2]
    product: glulam
    grade: Combination 2
    width: 18-1/4 in
    depth: 19-1/2 in
    height: 14 ft
    loads: { dead: 220 kip, live: 110 kip, snow: 15 kip }

  - id: C2
    name: Interior column, fourth floor
    kind: column
    carries: [G1, RB1]
    product: glulam
    grade: Combination 2
    width: 14-1/4 in
    depth: 16-1/2 in
    height: 13 ft
    loads: { dead: 100 kip, live: 50 kip, snow: 15 kip }
