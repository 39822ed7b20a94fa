# Hand calculations at 1 h, in lb a foot. P' = P0 C(PcE / P0, c), as in capacities.yaml.

# Each face of the CLT loses 1.930 in: its outer ply, and part of the cross ply behind.
- name: A bearing wall with fire on both faces at once
  clause: NDS 16.2, 3.7.1
  element: { like: worked-wall, rating: 1 h, fireOnBothFaces: true }
  options: { explain: true }
  under: routes/nds
  within: 0.0001%
  cases:
    # The middle ply alone: P0 = 2.58 x 1800 x 16.5 = 76,626 and PcE = 3,179.7.
    - name: five plies fail
      expect:
        status: not-satisfied
        checks/compression/capacity: 3166.0107
        section/exposed: [top, bottom]
        section/residualDepth: 3.0145394
        section/plies/*/counted: [false, false, true, false, false]
        remedies/*/change/layup: { has: 7 x 1-3/8 in }
    - name: though they pass a fire on one face, which is said to be assumed
      element: { fireOnBothFaces: null }
      expect: { status: satisfied, assumptions: { includes: one face of the wall at a time } }
    # The middle three: EI = 115.0e6, GA = 462,363, P0 = 153,252 and PcE = 68,906.
    - name: seven plies pass
      element: { layup: 7 x 1-3/8 in, loads: { dead: 20 klf, live: 30 klf } }
      expect: { status: satisfied, checks/compression/capacity: 64264.991 }
    # 10.5 - 1.8 - 0.73684 = 7.9632 in is left, whose centroid is 0.53158 in from the load.
    - name: GLT with board on one face
      element:
        product: glt
        grade: Combination 2
        layup: null
        depth: 10-1/2 in
        protection: 5/8 in Type X
        otherFace: none
        loads: { dead: 200 klf, live: 195 klf }
      expect: { checks/compression/capacity: 399708.42, steps/e_c/result: 0.5315802 }

# Each 2x10 is left 0.3 x 5.65 in, so A = 13.56 in2 a foot, with Fc = 1150 and Emin = 510,000 psi.
- name: No draftstop lasts in NLT with fire on both faces
  clause: NDS 16.2.5
  element:
    like: worked-wall
    product: nlt
    species: SPF
    grade: No.2
    layup: null
    size: 2x10
    rating: 1 h
    fireOnBothFaces: true
  within: 0.0001%
  expect:
    routes/nlt-decking/checks/compression/capacity: 20997.539
    routes/nlt-abutting-edges/checks/compression/capacity: 20997.539

- name: Evidence from a fire on one face does not cover a fire on both
  clause: IBC 703.2.1
  element: { like: boarded-studs, fireOnBothFaces: true }
  cases:
    - name: a test, a table or a sum of components
      expect:
        status: not-satisfied
        routes/test/status: not-applicable
        routes/prescriptive/status: not-applicable
        routes/component-additive/status: not-applicable
    - name: a listed design, though reviewed
      element: { certifiedDesign: { reference: Design 1, rating: 1 h, reviewed: true } }
      expect: { status: needs-approval, routes/certified-design/approvals: { includes: both faces at once } }
    - name: a wall that carries nothing only separates
      element: { loadBearing: false }
      expect: { routes/component-additive/status: satisfied }
