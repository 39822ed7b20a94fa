- name: A test covers the wall that was tested
  clause: IBC 703.2.1, 703.2.1.1
  tests:
    - id: T1
      kind: wall
      product: clt
      manufacturer: Example Mill
      grade: E1
      layup: 7 x 1-3/8 in
      protection: 5/8 in Type X
      joint: { type: spline, gap: 1/16 in, sealed: true }
      standard: ASTM E119
      rating: 2 h
      hoseStream: true
      loading: { percentOfAsd: 100 }
      height: 10 ft
    - {
        id: T2,
        kind: wall,
        product: clt,
        manufacturer: Example Mill,
        grade: E1,
        layup: 7 x 1-3/8 in,
        protection: 5/8 in Type X,
        joint: { type: spline, gap: 1/16 in, sealed: true },
        standard: ASTM E119,
        rating: 2 h,
        hoseStream: true,
        loading: { percentOfAsd: 100 },
      }
  element:
    {
      like: clt-wall,
      rating: 2 h,
      manufacturer: Example Mill,
      protection: 5/8 in Type X,
      testsReviewed: [T1, T2],
    }
  cases:
    - name: as high as the specimen, where that is known
      expect:
        routes/test:T1: { status: satisfied, conditions: { includes: on both faces } }
        routes/test:T2: { status: undetermined, missing/*/field: [tests.T2.height] }
    - name: bare by either name
      element: { exterior: false, exteriorProtection: 5/8 in Type X, otherFace: none }
      expect: { routes/test:T1/status: not-satisfied }
    - name: rated from an outside that is not stated
      element: { fireSeparationDistance: 5 ft }
      expect: { routes/test:T1: { status: undetermined, missing/*/field: [exteriorProtection] } }
    - name: treated
      element: { fireRetardantTreated: true }
      expect: { routes/test:T1: { status: undetermined, missing/*/field: [designValues] } }
    - name: treated, with the treater's values
      element: { fireRetardantTreated: true, designValues: { Fb: 1700 psi, Fc: 1600 psi, E: 1600000 psi } }
      expect: { routes/test:T1/status: needs-approval }

- name: A tested beam's bracing must also hold a bottom edge in compression
  clause: IBC 703.2.1; NDS 3.3.3
  tests:
    - {
        id: T1,
        kind: beam,
        product: glulam,
        manufacturer: Example Mill,
        grade: 24F-V4,
        width: 10-3/4 in,
        depth: 24 in,
        protection: none,
        bracing: continuous,
        standard: ASTM E119,
        rating: 2 h,
        loading: { percentOfAsd: 100 },
      }
  element:
    { like: glulam-beam, rating: 2 h, manufacturer: Example Mill, spans: [20 ft, 20 ft], testsReviewed: [T1] }
  cases:
    - {
        name: not stated,
        expect: { routes/test:T1: { status: undetermined, missing/*/field: [bottomBracing] } },
      }
    - { name: held, element: { bottomBracing: continuous }, expect: { routes/test:T1/status: satisfied } }
    - { name: every 6 ft, element: { bottomBracing: 6 ft }, expect: { routes/test:T1/status: not-satisfied } }
