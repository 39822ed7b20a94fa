# yaml-language-server: $schema=../schema/project.schema.json
# Seven stories of flats over shops, with a roof deck, on a 12 by 20 ft grid. Type IV-C allows Group R-2 on eight
# stories and Group M on six, so the building depends on its uses being separated.
charline: 1
name: Market Street Flats
cover:
  address: 300 Example Street
  jurisdiction: City of Example
  firm: Example Structural Engineers
  revision: A

building:
  code: IBC-2021
  constructionType: IV-C
  sprinklers: NFPA-13
  riskCategory: II
  height: 84 ft
  firstFloor: 6 in # with the story heights, this puts the highest floor at 74.5 ft: not a high-rise
  mixedOccupancy: separated
  frontage: { length: 240 ft, perimeter: 480 ft, width: 30 ft }
  levels:
    - story: 1
      storyHeight: 14 ft
      uses:
        - { occupancy: M, area: 9000 sf, occupantLoad: 150 }
        - { occupancy: R-2, area: 3800 sf } # lobby and services
      incidentalUses:
        - { room: waste-room, area: 240 sf }
    - story: 2
      through: 7
      storyHeight: 10 ft
      uses:
        - { occupancy: R-2, area: 12800 sf }
    - story: 8
      storyHeight: 10 ft
      uses:
        - { occupancy: R-2, area: 11800 sf }
        - { occupancy: A-3, area: 1000 sf, accessory: true, occupantLoad: 67 } # residents' lounge
  roofUses:
    - { occupancy: A-3, area: 1500 sf, occupantLoad: 100 }

byOthers:
  - subject: connections
    note: Concealed hangers and column bases, rated as their members. A deferred submittal by the timber supplier.
  - subject: exterior-walls
    note: Nonbearing steel studs, rated for their fire separation distances. See the architectural drawings.
  - subject: enclosures
    note: Concrete stair and elevator cores, rated 2 h. See the architectural drawings.

elements:
  # Its story makes this floor an occupancy separation, whose timber needs a thermal barrier in Type IV-C.
  - id: F2
    name: Floor over the shops
    kind: floor
    onStory: 2
    servesAs: unit-separation
    product: clt
    grade: E1
    layup: 5 x 1-3/8 in
    protection: 5/8 in Type X
    spans: [12 ft, 12 ft]
    loads: { dead: 55 psf, live: 40 psf }
    joint: { type: spline, gap: 1/16 in, sealed: true }
    topping: { material: concrete, thickness: 2 in }

  - id: F3
    name: Typical floor, exposed below
    kind: floor
    onStory: 3
    throughStory: 8
    servesAs: unit-separation
    product: clt
    grade: E1
    layup: 5 x 1-3/8 in
    spans: [12 ft, 12 ft]
    loads: { dead: 50 psf, live: 40 psf }
    joint: { type: spline, gap: 1/16 in, sealed: true }
    topping: { material: concrete, thickness: 2 in }

  # An occupied roof is rated as a floor, on the story above the top.
  - id: F9
    name: Roof deck
    kind: floor
    onStory: 9
    product: clt
    grade: E1
    layup: 7 x 1-3/8 in
    spans: [12 ft, 12 ft]
    loads: { dead: 70 psf, live: 100 psf }
    joint: { type: spline, gap: 1/16 in, sealed: true }
    topping: { material: concrete, thickness: 2 in }

  - id: R1
    name: Roof beyond the deck
    kind: roof
    product: clt
    grade: E1
    layup: 5 x 1-3/8 in
    spans: [12 ft, 12 ft]
    loads: { dead: 35 psf, roofLive: 20 psf, snow: 25 psf }
    joint: { type: spline, gap: 1/16 in, sealed: true }
    topping: none

  - id: W1
    name: Wall between the shops and the lobby
    kind: wall
    onStory: 1
    servesAs: occupancy-separation
    exterior: false
    loadBearing: false
    product: clt
    grade: E1
    layup: 5 x 1-3/8 in
    protection: 5/8 in Type X
    height: 13 ft
    joint: { type: spline, gap: 1/16 in, sealed: true }

  - id: W2
    name: Wall between flats
    kind: wall
    onStory: 1
    throughStory: 8
    servesAs: unit-separation
    exterior: false
    loadBearing: false
    product: clt
    grade: E1
    layup: 5 x 1-3/8 in
    height: 13 ft
    joint: { type: spline, gap: 1/16 in, sealed: true }

  - id: B1
    name: Floor beam
    kind: beam
    role: primary
    carries: [F2, F3, W2]
    product: glulam
    grade: 24F-V4
    width: 10-3/4 in
    depth: 21 in
    spans: [20 ft]
    bracing: continuous
    exposed: [bottom, left, right]
    loads: { superimposedDead: 850 plf, live: 500 plf }

  - id: B9
    name: Roof beam
    kind: beam
    role: primary
    carries: [F9, R1]
    product: glulam
    grade: 24F-V4
    width: 12-1/4 in
    depth: 24 in
    spans: [20 ft]
    bracing: continuous
    exposed: [bottom, left, right]
    loads: { superimposedDead: 900 plf, live: 1250 plf }

  - id: C1
    name: Interior column, ground floor
    kind: column
    onStory: 1
    carries: [B1, B9]
    product: glulam
    grade: Combination 2
    width: 16-1/4 in
    depth: 18 in
    height: 14 ft
    loads: { dead: 150 kip, live: 75 kip }
