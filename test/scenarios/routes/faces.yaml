# Behind 80 min of board this wall chars for 40 min of its 2 h. Bare, it loses 3.8 in of 6-7/8 in, and buckles.
- name: An unsymmetrical interior wall takes its weaker face
  clause: IBC 703.2.1.1
  element:
    {
      like: clt-wall,
      grade: V2,
      layup: 5 x 1-3/8 in,
      rating: 2 h,
      loads: { dead: 10000 plf, live: 5000 plf },
      protection: 2 x 5/8 in Type X,
    }
  cases:
    - name: one face stated
      expect:
        {
          status: satisfied,
          routes/nds/protectionMinutes: 80,
          routes/nds/conditions: { includes: on both faces },
        }
    - { name: both stated, element: { otherFace: 2 x 5/8 in Type X }, expect: { status: satisfied } }
    - name: bare on the other, which the remedy covers
      element: { otherFace: none }
      expect:
        status: not-satisfied
        routes/nds/protectionMinutes: 0
        routes/nds/remedies: { includes: to the other face, excludes: [to the first face] }
    - name: bare by the other name
      element: { exterior: false, exteriorProtection: none }
      expect: { status: not-satisfied }
    - name: tested protection on one face
      element:
        {
          protection: null,
          otherFace: none,
          testedProtection: { material: Mineral board, time: 80 min, report: R1 },
        }
      expect: { status: not-satisfied, routes/nds/protectionMinutes: 0 }

- name: An outside face that is not stated earns no more than its condition
  clause: IBC 705.5, 602.4.3.1
  element:
    {
      like: clt-wall,
      grade: V2,
      layup: 5 x 1-3/8 in,
      rating: 2 h,
      loads: { dead: 10000 plf, live: 5000 plf },
      protection: 2 x 5/8 in Type X,
      fireSeparationDistance: 5 ft,
    }
  cases:
    - name: it fails on that alone
      expect: { status: undetermined, routes/nds/missing/*/field: [exteriorProtection] }
    - { name: stated, element: { exteriorProtection: 2 x 5/8 in Type X }, expect: { status: satisfied } }
    - { name: stated bare, element: { exteriorProtection: none }, expect: { status: not-satisfied } }
    - {
        name: rated from inside only,
        element: { fireSeparationDistance: 20 ft },
        expect: { status: satisfied },
      }
    - name: it passes bare
      element: { grade: E1, layup: 7 x 1-3/8 in, loads: { dead: 3000 plf, live: 2000 plf } }
      expect: { status: satisfied, routes/nds/protectionMinutes: 0 }
    - name: Type IV-C requires 40 min
      building: { like: office }
      element: { grade: E1, layup: 7 x 1-3/8 in }
      expect:
        {
          routes/nds:
            {
              status: satisfied,
              protectionMinutes: 40,
              conditions: { includes: outside face at least 40 min },
            },
        }

# 40 min of board and 20 min of studs.
- name: A light-frame wall with a separation distance is exterior
  clause: IBC 722.6.1.2, 722.6.2.1
  element:
    { kind: wall, product: light-frame, size: 2x4, spacing: 16 in, protection: 5/8 in Type X, rating: 1 h }
  cases:
    - { name: interior, expect: { status: satisfied } }
    - name: near the line
      element: { fireSeparationDistance: 5 ft }
      expect: { status: undetermined, routes/component-additive/missing/*/field: [exteriorProtection] }
    - name: a sum that is enough is no cause of failure
      element: { spacing: 24 in }
      expect:
        { routes/component-additive: { status: not-satisfied, reasons: { excludes: [The components give] } } }

- name: A wall is not advised to get a topping
  clause: FDS 3.2.3
  element:
    { like: clt-wall, rating: 2 h, layup: 5 x 1-3/8 in, joint: { type: butt, gap: 1/16 in, sealed: false } }
  expect: { routes/nds: { includes: Nothing stops air flow, excludes: [a topping, no topping] } }
