- name: A column that needs its board is encased on all sides
  clause: IBC 704.2
  building: { like: office, constructionType: V-A }
  element:
    kind: column
    product: sawn
    species: DF-L
    grade: No.1
    size: 8x8
    height: 9 ft
    protection: 5/8 in Type X
    loads: { dead: 15 kip, live: 15 kip }
  cases:
    - name: all round
      expect: { status: satisfied, routes/nds/conditions: { includes: through any ceiling space } }
    - name: on three faces
      element: { exposed: [top, bottom, left] }
      expect: { status: undetermined, routes/nds/missing/*/field: [exposed] }
    - name: with one face bare
      element: { size: 8x8, faceProtection: { left: none } }
      expect: { status: undetermined, routes/nds/missing/*/field: [faceProtection] }
    - name: on three faces of one that passes bare
      element: { exposed: [top, bottom, left], size: 14x14 }
      expect: { status: satisfied, routes/nds/conditions: { excludes: through any ceiling space } }

- name: A beam that needs its board is encased on its exposed sides
  clause: IBC 704.3
  element: { like: woodworks-beam, protection: 2 x 5/8 in Type X }
  expect: { status: satisfied, routes/nds/conditions: { includes: each exposed side } }

- name: A beam that needs its board, and has a side bare, is not encased
  clause: IBC 704.3
  element: { like: woodworks-beam, protection: 3 x 5/8 in Type X, faceProtection: { bottom: none } }
  expect: { routes/nds/approvals/*/rule: { has: member-bare-on-a-face } }

- name: A member within a stud wall takes the rating of its membrane
  clause: IBC 704.4.1
  building: { like: office, constructionType: V-A }
  elements: [{ like: boarded-studs, id: W, size: 2x6, rating: null, carries: [] }]
  element: { kind: column, product: sawn, size: 4x6, shieldedBy: W }
  cases:
    - name: a post
      expect:
        { status: satisfied, governing: membrane, routes/membrane/conditions: { includes: wholly within W } }
    - { name: a steel post, element: { product: steel, size: HSS4x4x1/4 }, expect: { status: satisfied } }
    - name: one that needs more than the wall can give
      element: { rating: 2 h }
      expect: { routes/membrane/status: not-satisfied }
    - name: one that is thicker than the studs
      element: { size: 8x8 }
      expect: { routes/membrane/status: undetermined }
    # Fc of No.2 DF-L 4x6 is 1,350 psi: about 29 kip before any slenderness
    - name: one that is too weak with no fire
      element: { species: DF-L, grade: No.2, height: 9 ft, loads: { dead: 60 kip } }
      expect: { status: not-satisfied, routes/membrane/reasons: { includes: normal temperature } }
    - name: no such wall
      element: { shieldedBy: W9 }
      expect: { routes/membrane/missing/*/field: [shieldedBy] }
    - name: a wall that is bare on one face
      elements: [{ like: boarded-studs, id: W, size: 2x6, otherFace: none }]
      expect: { routes/membrane/status: not-satisfied }
    - name: a wall whose own rating is open
      elements: [{ id: W, kind: wall, product: steel-stud }]
      expect: { status: undetermined, routes/membrane/missing/*/field: [elements.W.certifiedDesign] }
    - name: a nonbearing wall
      elements: [{ like: boarded-studs, id: W, size: 2x6, loadBearing: false }]
      expect: { status: needs-approval }
    - name: a CLT wall
      elements: [{ like: clt-wall, id: W, protection: 2 x 5/8 in Type X }]
      expect: { routes/membrane/status: not-satisfied }
    - name: an exterior wall makes it an exterior member
      building: { occupancy: M }
      elements: [{ like: boarded-studs, id: W, size: 2x6, exterior: true, fireSeparationDistance: 3 ft }]
      expect: { required/minutes: 120 }

- name: A member above a rated ceiling
  clause: IBC 704.3, 704.4.2
  building: { like: office, constructionType: V-A }
  elements:
    - like: boarded-joists
      id: F
      certifiedDesign: &listed { reference: D, rating: 1 h, reviewed: true }
    - { like: boarded-studs, id: W }
  element: { kind: beam, product: steel, shieldedBy: F }
  under: routes/membrane
  cases:
    - { name: secondary, element: { role: secondary }, expect: { status: satisfied } }
    - { name: primary under one floor, element: { carries: F }, expect: { status: satisfied } }
    - {
        name: primary under what is not said,
        expect: { status: undetermined, missing/*/field: [levelsCarried] },
      }
    - { name: primary under three floors, element: { levelsCarried: 3 }, expect: { status: not-satisfied } }
    - { name: primary under a bearing wall, element: { carries: [F, W] }, expect: { status: not-satisfied } }
    - { name: a column, element: { kind: column }, expect: { status: not-satisfied } }
    - name: under bare CLT
      elements: [{ like: clt-floor, id: F }]
      element: { role: secondary }
      expect: { status: not-satisfied }
    - name: under CLT with 40 min of board
      elements: [{ like: clt-floor, id: F, protection: 5/8 in Type X }]
      element: { role: secondary }
      expect: { status: not-satisfied }
    - name: under CLT with 80 min of board
      elements: [{ like: clt-floor, id: F, protection: 2 x 5/8 in Type X }]
      element: { role: secondary }
      expect: { status: needs-approval }
    - name: under a slab that names no ceiling
      elements: [{ id: F, kind: floor, product: concrete, certifiedDesign: *listed }]
      element: { role: secondary }
      expect: { status: undetermined }
    - name: under a slab with a ceiling
      elements:
        [{ id: F, kind: floor, product: concrete, protection: 5/8 in Type X, certifiedDesign: *listed }]
      element: { role: secondary }
      expect: { status: needs-approval }

- name: Timber above a ceiling is in a concealed space
  clause: IBC 602.4.3.5
  building: { like: office }
  elements: [{ like: clt-floor, id: F, protection: 3 x 5/8 in Type X }]
  element: { like: glulam-beam, shieldedBy: F }
  expect: { required/protectionMinutes: 40, status: not-satisfied }
