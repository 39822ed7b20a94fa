# What scenarios start from, with `like: name`. A field given beside `like` replaces the sample's; null removes it.

# Buildings
office:
  {
    code: IBC-2021,
    constructionType: IV-C,
    occupancy: B,
    sprinklers: NFPA-13,
    stories: 2,
    height: 30 ft,
    storyArea: 8000 sf,
  }

# Spaces
room: { floorArea: 1000 sf, wallToWall: 20 ft, wallToCeiling: 20 ft }

# Elements that pass 2 h by calculation, bare
clt-floor:
  kind: floor
  product: clt
  grade: E1
  layup: 5 x 1-3/8 in
  spans: 11 ft
  loads: { dead: 45 psf, live: 40 psf }
  joint: { type: spline, gap: 1/16 in, sealed: true }
  topping: { material: concrete, thickness: 2 in }
clt-roof: { like: clt-floor, kind: roof, loads: { dead: 30 psf, snow: 25 psf } }
clt-wall:
  kind: wall
  product: clt
  grade: E1
  layup: 7 x 1-3/8 in
  height: 10 ft
  loads: { dead: 3000 plf, live: 2000 plf }
  joint: { type: spline, gap: 1/16 in, sealed: true }
glulam-beam:
  kind: beam
  product: glulam
  grade: 24F-V4
  width: 10-3/4 in
  depth: 24 in
  spans: 20 ft
  bracing: continuous
  exposed: [bottom, left, right]
  loads: { dead: 500 plf, live: 450 plf }
glulam-column:
  kind: column
  product: glulam
  grade: Combination 2
  width: 14-1/4 in
  depth: 15 in
  height: 12 ft
  loads: { dead: 40 kip, live: 30 kip }

# Elements with a section and nothing else, for what the code asks of them
floor: { kind: floor, product: clt, layup: 5 x 1-3/8 in }
roof: { like: floor, kind: roof }
wall: { like: floor, kind: wall }
partition: { like: wall, loadBearing: false }
exterior-wall: { like: wall, exterior: true, fireSeparationDistance: 12 ft }
stud-wall: { kind: wall, product: light-frame }
beam: { kind: beam, product: glulam, width: 10-3/4 in, depth: 24 in }
roof-beam: { like: beam, supports: roof }
column: { like: beam, kind: column }

# The elements of the hand calculations, which are mostly at 1 h
worked-beam:
  kind: beam
  product: glulam
  grade: 24F-V4
  width: 6-3/4 in
  depth: 13-1/2 in
  spans: [18 ft]
  bracing: continuous
  exposed: [bottom, left, right]
  loads: { dead: 150 plf, live: 600 plf }
worked-column:
  kind: column
  product: glulam
  grade: Combination 2
  width: 10-3/4 in
  depth: 12 in
  height: 12 ft
  loads: { dead: 30 kip, live: 50 kip }
worked-tie: { like: worked-column, kind: tie, height: null }
worked-floor:
  kind: floor
  product: clt
  grade: V1
  layup: 5 x 1-3/8 in
  spans: [12 ft]
  loads: { dead: 50 psf, live: 50 psf }
  joint: { type: spline, gap: 1/16 in, sealed: true }
worked-wall:
  kind: wall
  product: clt
  grade: E1
  layup: 5 x 1-3/8 in
  height: 10 ft
  loads: { dead: 4000 plf, live: 6000 plf }
  joint: { type: spline, gap: 1/16 in, sealed: true }
worked-decking:
  like: worked-floor
  product: decking
  species: DF-L
  grade: Commercial
  size: 4x6
  layup: null
  joint: { type: tongue-and-groove, gap: 0 in, sealed: true }

# WoodWorks' 8x12 beam passes 1 h by calculation, and fails 2 h
woodworks-beam:
  kind: beam
  product: sawn
  species: DF-L
  grade: No.2
  size: 8x12
  spans: [15 ft]
  bracing: continuous
  exposed: [bottom, left, right]
  loads: { dead: 150 plf, live: 250 plf }
  rating: 2 h
# WoodWorks' five-ply floor has too long a span for 2 h by calculation: 2,340 lb-ft/ft against 1,789
woodworks-floor:
  like: worked-floor
  loads: { dead: 50 psf, live: 80 psf }
  topping: { material: concrete, thickness: 2 in }
  rating: 2 h

# WoodWorks' illustration of a 2 h test, which is not a real report, and the floor that it covers
example-panel:
  kind: floor
  product: clt
  manufacturer: Example Mill
  grade: V1
  layup: 5 x 1-3/8 in
  protection: none
  topping: none
  joint: { type: half-lap, gap: 1/16 in, sealed: true }
  rating: 2 h
floor-test:
  like: example-panel
  id: EX-1
  standard: ASTM E119
  loading: { spans: [12 ft], total: 130 psf }
  laboratory: Example Laboratory
  report: EX-1
tested-floor:
  like: example-panel
  spans: [12 ft]
  loads: { dead: 50 psf, live: 80 psf }
  testsReviewed: [EX-1]

# Made-up glulam, for tests of members
example-glulam:
  product: glulam
  grade: 24F-V4
  manufacturer: Example Mill
  width: 8-3/4 in
  depth: 18 in
  protection: none
  rating: 2 h

# Light frame that needs an hour
boarded-studs: { like: stud-wall, size: 2x4, spacing: 16 in, protection: 5/8 in Type X, rating: 1 h }
boarded-joists: { like: boarded-studs, kind: floor, size: 2x10, protection: 2 x 1/2 in Type X }
rock-wool: { material: rock wool, density: 3.3 pcf }

# NLT with strength to spare at 1 h
nlt-floor:
  like: worked-floor
  product: nlt
  species: SPF
  grade: No.2
  size: 2x8
  layup: null
  joint: { gap: 1/16 in }
  sheathing: 1/2 in
  rating: 1 h

# A building whose levels give its occupancy, stories and areas.
stacked: { code: IBC-2021, constructionType: IV-C, sprinklers: NFPA-13, height: 30 ft }
