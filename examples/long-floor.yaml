# yaml-language-server: $schema=../schema/project.schema.json
# One element and no building: a bare five-ply floor whose span is too long for 2 h by calculation.
charline: 1
name: Long floor
elements:
  - id: F2
    kind: floor
    product: clt
    grade: V1
    layup: 5 x 1-3/8 in
    rating: 2 h
    spans: [12 ft]
    loads: { dead: 50 psf, live: 80 psf }
    joint: { type: spline, gap: 1/16 in, sealed: true }
    topping: { material: concrete, thickness: 2 in }
