# yaml-language-server: $schema=../schema/project.schema.json
# Five stories of apartments in Type III-A: CLT floors on stud bearing walls, with a masonry stair.
# The maker, and the listed designs that begin with "Example", are made up.
charline: 1
name: Alder Street Apartments
cover:
  address: 400 Example Street
  jurisdiction: City of Example
  firm: Example Structural Engineers
  revision: A

building:
  code: IBC-2021
  constructionType: III-A
  occupancy: R-2
  sprinklers: NFPA-13
  stories: 5
  height: 56 ft
  storyArea: 12000 sf

byOthers:
  - subject: connections
    note: Bearing connections within the rated walls. See the structural drawings.

templates:
  - id: CLT-139
    product: clt
    manufacturer: Example Mill
    grade: E1
    layup: [35 mm, 17 mm, 35 mm, 17 mm, 35 mm]
    joint: { type: half-lap, gap: 1/16 in, sealed: true }
  - id: Stud wall
    kind: wall
    product: light-frame
    species: Douglas Fir-Larch
    grade: No.2
    size: 2x6
    spacing: 16 in

elements:
  - id: F1
    name: Apartment floor
    kind: floor
    template: CLT-139
    servesAs: unit-separation
    spans: [13 ft]
    loads: { dead: 40 psf, live: 40 psf }
    topping: { material: gypsum-concrete, thickness: 1-1/2 in }

  - id: R1
    name: Roof deck
    kind: roof
    template: CLT-139
    spans: [13 ft]
    loads: { dead: 30 psf, roofLive: 20 psf, snow: 25 psf }
    topping: none

  - id: W1
    name: Bearing wall between apartments
    template: Stud wall
    servesAs: unit-separation
    carries: [F1, R1]
    protection: 5/8 in Type X

  - id: W2
    name: Corridor wall
    template: Stud wall
    size: 2x4
    loadBearing: false
    servesAs: corridor
    protection: 5/8 in Type X

  # A Type III exterior wall may be framed in wood only if that is fire-retardant-treated (IBC 602.3).
  - id: W3
    name: Exterior bearing wall
    template: Stud wall
    exterior: true
    fireSeparationDistance: 15 ft
    fireRetardantTreated: true
    carries: [F1, R1]
    protection: 2 x 5/8 in Type X
    exteriorProtection: 15/32 in FRT plywood
    certifiedDesign: { reference: Example treated wall design 1, rating: 2 h, reviewed: true }

  - id: W4
    name: Stair enclosure
    kind: wall
    product: masonry
    size: 8 in grouted
    servesAs: exit-stair
    carries: [F1, R1]
    approvedSource: { reference: Example masonry wall design 2, rating: 3 h, reviewed: true }

  - id: B1
    name: Beam over the lobby opening
    kind: beam
    product: glulam
    grade: 24F-V4
    width: 6-3/4 in
    depth: 16-1/2 in
    carries: [F1]
    spans: [14 ft]
    bracing: continuous
    exposed: [bottom, left, right]
    loads: { superimposedDead: 520 plf, live: 520 plf }

  # Too small to last an hour bare, so it relies on the board of the wall around it (IBC 704.4.1).
  - id: P1
    name: Post under the beam
    kind: column
    product: sawn
    species: Douglas Fir-Larch
    grade: No.1
    size: 6x6
    height: 9 ft
    carries: [B1]
    loads: { dead: 4 kip, live: 4 kip }
    shieldedBy: W1

  - id: D1
    name: Balcony
    kind: floor
    product: light-frame
    size: 2x10
    spacing: 16 in
    servesAs: balcony
    fireSeparationDistance: 15 ft
    projection: 5 ft
    sprinklered: true
