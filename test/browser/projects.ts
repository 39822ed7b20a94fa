/** An exposed beam that lasts 1 h and not 2 h: at 2 h, 3.16 in of char a side leaves 0.43 in of its width. */
export const BEAM = `# Issued for permit
charline: 1
name: One beam
elements:
  - id: B1
    kind: beam
    product: glulam
    rating: 1 h   # from the code study
    grade: 24F-V4
    width: 6-3/4 in
    depth: 13-1/2 in
    spans: [18 ft]
    bracing: continuous
    exposed: [bottom, left, right]
    loads: { dead: 175 plf, live: 600 plf }
`;

export const FLOOR = `charline: 1
elements:
  - id: F1
    kind: floor
    product: clt
    rating: 2 h
    manufacturer: Example Mill
    grade: V1
    layup: 5 x 1-3/8 in
    spans: [14 ft]
    loads: { dead: 50 psf, live: 65 psf }
    joint: { type: spline, gap: 1/16 in, sealed: true }
    topping: { material: concrete, thickness: 2 in }
`;

export const APARTMENTS = `charline: 1
building:
  code: IBC-2021
  constructionType: IV-B
  occupancy: R-2
  sprinklers: NFPA-13
  stories: 12
  height: 140 ft
  storyArea: 12000 sf
`;
