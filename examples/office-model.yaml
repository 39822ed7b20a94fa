# yaml-language-server: $schema=../schema/project.schema.json
# A four-story office whose members come from a model: charline import office-frame.ifc -o office-frame.csv
# The model gives sections, spans and what carries what. Each template gives the rest for one of its types.
charline: 1
name: Mill Lane Offices
schedule: office-frame.csv

building:
  code: IBC-2024
  constructionType: IV-C
  sprinklers: NFPA-13
  height: 52 ft
  levels:
    - { story: 1, through: 4, storyHeight: 13 ft, proposed: true, uses: { occupancy: B, area: 3783 sf } }

byOthers:
  - subject: connections
    note: Concealed hangers and column bases, rated as their members. A deferred submittal by the timber supplier.
  - subject: exterior-walls
    note: Nonbearing curtain wall, more than 30 ft from every lot line. See the architectural drawings.
  - subject: enclosures
    note: Concrete stair and elevator cores, rated 2 h. See the architectural drawings.

templates:
  - id: Floor panel
    grade: V1
    layup: 5 x 1-3/8 in
    loads: { dead: 55 psf, live: 65 psf }
    joint: { type: spline, gap: 1/16 in, sealed: true }
    topping: { material: concrete, thickness: 2 in }
  - id: Roof panel
    grade: V1
    layup: 5 x 1-3/8 in
    loads: { dead: 35 psf, roofLive: 20 psf, snow: 25 psf }
    joint: { type: spline, gap: 1/16 in, sealed: true }
    topping: none
  - id: Floor purlin
    grade: 24F-V4
    bracing: continuous
    loads: { superimposedDead: 550 plf, live: 650 plf }
  - id: Floor girder
    grade: 24F-V4
    bracing: continuous
    loads: { superimposedDead: 1860 plf, live: 1950 plf }
  - id: Roof purlin
    grade: 24F-V4
    bracing: continuous
    loads: { superimposedDead: 350 plf, roofLive: 200 plf, snow: 250 plf }
  - id: Roof girder
    grade: 24F-V4
    bracing: continuous
    loads: { superimposedDead: 1200 plf, roofLive: 600 plf, snow: 750 plf }
  - id: Top column
    grade: Combination 2
    loads: { dead: 26 kip, roofLive: 12 kip, snow: 15 kip }
  - id: Upper column
    grade: Combination 2
    loads: { dead: 68 kip, live: 39 kip, snow: 15 kip }
  - id: Lower column
    grade: Combination 2
    loads: { dead: 150 kip, live: 117 kip, snow: 15 kip }
