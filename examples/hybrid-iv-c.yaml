# yaml-language-server: $schema=../schema/project.schema.json
# Six stories of apartments: CLT floors on a glulam frame, a concrete core, a steel transfer beam, and balconies.
# The maker, and the listed designs that begin with "Example", are made up.
charline: 1
name: Foundry Court
cover:
  address: 300 Example Street
  jurisdiction: City of Example
  firm: Example Structural Engineers
  revision: A

building:
  code: IBC-2024
  constructionType: IV-C
  occupancy: R-2
  sprinklers: NFPA-13
  stories: 6
  height: 68 ft
  storyArea: 14000 sf

byOthers:
  - subject: connections
    note: Concealed hangers and column bases, rated as their members. A deferred submittal by the timber supplier.

# Stated once. An element's own fields win.
templates:
  - id: CLT-175
    product: clt
    manufacturer: Example Mill
    grade: E1
    layup: 5 x 1-3/8 in
    joint: { type: spline, gap: 1/16 in, sealed: true }
  - id: Girder
    product: glulam
    grade: 24F-V4
    width: 10-3/4 in
    depth: 24 in
    bracing: continuous
    exposed: [bottom, left, right]

elements:
  - id: F1
    name: Apartment floor
    kind: floor
    template: CLT-175
    servesAs: unit-separation
    spans: [12 ft]
    loads: { dead: 50 psf, live: 40 psf }
    topping: { material: concrete, thickness: 2 in }

  - id: R1
    name: Roof deck
    kind: roof
    template: CLT-175
    spans: [12 ft]
    loads: { dead: 35 psf, roofLive: 20 psf, snow: 25 psf }
    topping: none

  - id: G1
    name: Floor girder
    kind: beam
    template: Girder
    carries: [F1]
    spans: [20 ft]
    loads: { superimposedDead: 600 plf, live: 480 plf }

  - id: G2
    name: Roof girder
    kind: beam
    template: Girder
    depth: 19-1/2 in
    supports: roof
    carries: [R1]
    spans: [20 ft]
    loads: { superimposedDead: 420 plf, roofLive: 240 plf, snow: 300 plf }

  - id: C1
    name: Column, second story
    kind: column
    product: glulam
    grade: Combination 2
    width: 14-1/4 in
    depth: 15 in
    height: 10 ft
    carries: [G1, G2]
    loads: { dead: 65 kip, live: 40 kip, snow: 6 kip }

  - id: TB1
    name: Transfer beam over the lobby
    kind: beam
    product: steel
    size: W30x116
    carries: [C1]
    certifiedDesign: { reference: Example beam design 1, rating: 2 h, reviewed: true }

  - id: SC1
    name: Lobby column
    kind: column
    product: steel
    size: W12x65
    carries: [TB1]
    certifiedDesign: { reference: Example column design 2, rating: 2 h, reviewed: true }

  - id: W1
    name: Stair and elevator core
    kind: wall
    product: concrete
    depth: 10 in
    servesAs: [exit-stair, hoistway]
    carries: [G1, G2]
    approvedSource: { reference: Example concrete wall design 3, rating: 3 h, reviewed: true }

  - id: W2
    name: Wall between apartments
    kind: wall
    product: steel-stud
    size: 362S125-33
    loadBearing: false
    servesAs: unit-separation
    protection: 5/8 in Type X
    certifiedDesign: { reference: Example partition design 4, rating: 1 h, reviewed: true }

  - id: W3
    name: Exterior wall
    kind: wall
    product: steel-stud
    size: 600S162-54
    loadBearing: false
    exterior: true
    fireSeparationDistance: 15 ft
    protection: 5/8 in Type X
    exteriorProtection: 5/8 in Type X
    finish: metal-siding
    certifiedDesign: { reference: Example exterior wall design 5, rating: 1 h, reviewed: true }

  # Heavy timber sizes stand in for the rating of a balcony (IBC 705.2.3.1).
  - id: D1
    name: Balcony deck
    kind: floor
    template: CLT-175
    servesAs: balcony
    fireSeparationDistance: 15 ft
    projection: 6 ft
    sprinklered: true

  - id: DB1
    name: Balcony beam
    kind: beam
    product: glulam
    grade: 24F-V8
    width: 6-3/4 in
    depth: 12 in
    servesAs: balcony
    carries: [D1]
    fireSeparationDistance: 15 ft
    projection: 6 ft
    sprinklered: true
