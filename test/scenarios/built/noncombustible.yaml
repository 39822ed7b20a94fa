- name: A noncombustible element has its rating, and none of the rules for timber
  clause: IBC 602.4, Table 601
  building: { like: office, constructionType: IV-A }
  element: { concealed: true, approvedSource: { reference: Design 1, rating: 3 h, reviewed: true } }
  each: { building.code: [IBC-2021, IBC-2024] }
  expect:
    status: satisfied
    required/protectionMinutes: 0
    findings/*/id: { lacks: [minimum-size, protection, topping, exterior-protection, interior-finish] }
    /conditions: { excludes: Type S screws }
  columns: [element.kind, element.product, required/minutes]
  rows:
    - [beam, steel, 180]
    - [column, concrete, 180]
    - [floor, concrete, 120]
    - [wall, masonry, 180]
    - [wall, steel-stud, 180]
    - [connection, steel, 180]

- name: It stands where timber may not
  clause: IBC 602.2, 602.3, 602.4, 706.3
  building: { like: office }
  element: { kind: wall, product: concrete, certifiedDesign: { reference: D, rating: 4 h, reviewed: true } }
  expect: { status: satisfied, findings/material/status: satisfied, findings/thermal-barrier: null }
  cases:
    - { name: in Type I, building: { constructionType: I-A } }
    - name: a Type III exterior wall
      building: { constructionType: III-A }
      element: { exterior: true, fireSeparationDistance: 3 ft }
    - { name: a fire wall, element: { servesAs: fire-wall } }
    - name: the core of a tower
      building: { constructionType: IV-A, stories: 18, height: 250 ft }
      element: { servesAs: exit-stair }
    - name: an occupancy separation
      building: { occupancy: [A-2, B] }
      element: { servesAs: occupancy-separation }

- name: It passes by a cited design, and is otherwise asked for one
  clause: IBC 703.2.2, 703.2.3
  building: { like: office }
  element: { kind: beam, product: steel, size: W12x26 }
  cases:
    - name: nothing cited
      expect:
        status: undetermined
        description: W12x26 steel beam
        routes/certified-design/missing/*/field: [certifiedDesign]
        routes/nds/status: not-applicable
    - name: not reviewed
      element: { certifiedDesign: { reference: D, rating: 2 h } }
      expect: { status: needs-approval }
    - name: reviewed
      cover: { author: The engineer of record }
      element: { certifiedDesign: { reference: D, rating: 2 h, reviewed: true } }
      expect:
        status: satisfied
        routes/certified-design/assumptions: { includes: the word of The engineer of record }
        routes/certified-design/conditions: { includes: each exposed side }
    - name: reviewed, and too short
      element: { certifiedDesign: { reference: D, rating: 1 h, reviewed: true } }
      expect: { status: not-satisfied }
    - name: an item of 721
      element:
        { kind: column, prescriptive: { reference: Table 721.1(1) item 1, rating: 2 h, reviewed: true } }
      expect: { status: satisfied, routes/prescriptive/conditions: { includes: all four sides } }
    - name: an alternative method, however well reviewed
      element: { alternativeMethod: { reference: D, rating: 2 h, reviewed: true } }
      expect: { status: needs-approval }
    - name: wood cover does not rate a steel connection
      element: { kind: connection, size: null, cover: { thickness: 5 in, sealed: true } }
      expect: { status: undetermined }
    - name: a field of timber is asked about
      element: { layup: 5 x 35 mm, certifiedDesign: { reference: D, rating: 2 h, reviewed: true } }
      expect: { status: undetermined, findings/unweighed/missing/*/field: [layup] }

- name: Only a test of the same product covers it
  clause: IBC 703.2.1
  test:
    id: T
    kind: column
    product: steel
    size: W10x49
    rating: 2 h
    standard: ASTM E119
    height: 10 ft
    loading: { total: 200 kip }
  element:
    kind: column
    product: steel
    size: W10x49
    rating: 2 h
    height: 10 ft
    loads: { dead: 80 kip, live: 60 kip }
    testsReviewed: T
  cases:
    - { name: the same section, expect: { status: needs-approval } }
    - { name: another section, element: { size: W8x31 }, expect: { status: not-satisfied } }
    - { name: more load, element: { loads: { dead: 300 kip } }, expect: { status: not-satisfied } }
    - name: its own weight is not that of timber
      element: { loads: { superimposedDead: 80 kip } }
      expect: { status: undetermined, 'routes/test:T/missing/*/field': [loads.dead] }
    - name: a timber specimen
      test: { product: glulam, size: null, width: 10 in, depth: 10 in }
      element: { size: null, width: 10 in, depth: 10 in }
      expect: { status: not-satisfied }
    - name: a specimen that names only its species
      test: { product: null, size: null, species: DF-L }
      expect: { status: not-satisfied }

- name: It takes part in the load path
  clause: IBC 704.1
  building: { like: office, constructionType: III-B }
  cases:
    - name: steel under a rated timber wall
      elements: [{ like: wall, id: W, servesAs: shaft, rating: 2 h }]
      element: { kind: beam, product: steel, carries: W }
      expect: { required/minutes: 120 }
    - name: timber under a rated masonry wall, through steel
      elements:
        - { id: W, kind: wall, product: masonry, servesAs: shaft, rating: 2 h }
        - { id: S, kind: beam, product: steel, carries: W }
      element: { like: column, carries: S }
      expect: { required/minutes: 120 }

- name: A loaded wall is a bearing wall above 100 plf on studs, and 200 plf otherwise
  clause: IBC 202
  building: { like: office }
  element: { kind: wall, loadBearing: false, loads: { superimposedDead: 150 plf } }
  columns: [element.product, status]
  rows: [[steel-stud, undetermined], [masonry, satisfied]]

- name: In Type IV-HT it has no size to qualify by
  clause: IBC Table 601, 2304.11.2.2
  building: { like: office, constructionType: IV-HT }
  element: { product: concrete }
  expect: { required/minutes: 60, required/heavyTimber: false, findings/minimum-size: null }
  columns: [element.kind, element.certifiedDesign, status]
  rows:
    - [beam, null, undetermined]
    - [beam, { reference: D, rating: 1 h, reviewed: true }, needs-approval]
    - [wall, { reference: D, rating: 1 h, reviewed: true }, satisfied]

- name: Heavy timber does not stand in for the rating of a steel roof
  clause: IBC Table 601 note c
  building: { like: office, constructionType: II-A }
  element: { kind: beam, product: steel, supports: roof, width: 12 in, depth: 24 in }
  expect: { status: undetermined, required/minutes: 60, required/heavyTimberSuffices: false }

- name: Wood on a wall that must be noncombustible is not passed over
  clause: IBC 602.3, 602.4, 603.1
  building: { like: office }
  element:
    kind: wall
    product: steel-stud
    exterior: true
    fireSeparationDistance: 40 ft
    loadBearing: false
    protection: 5/8 in Type X
  columns: [building.constructionType, element.exteriorProtection, element.finish, findings/material/status]
  rows:
    - [III-A, 15/32 in plywood, null, needs-approval]
    - [III-A, 15/32 in FRT plywood, null, satisfied]
    - [II-B, 15/32 in FRT plywood, null, satisfied]
    - [IV-C, 15/32 in FRT plywood, null, needs-approval]
    - [IV-C, 5/8 in Type X, lumber-siding, needs-approval]
    - [V-A, 15/32 in plywood, lumber-siding, satisfied]
