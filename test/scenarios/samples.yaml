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
