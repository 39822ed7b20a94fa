- name: A floor that cites a firestop system
  clause: IBC 714.5.1.2
  building: { like: office, constructionType: V-A }
  element:
    { like: clt-floor, layup: 5 x 1-3/8 in, topping: none, firestop: { systems: FS-1, reviewed: true } }
  test:
    id: FS-1
    kind: penetration
    penetrates: floor
    product: clt
    thickness: 175 mm
    protection: none
    topping: none
    standard: ASTM E814
    fRating: 2 h
    tRating: 1 h
    evidence: listing
  under: findings
  cases:
    - name: as listed
      expect:
        {
          penetrations/status: satisfied,
          'firestop:FS-1': { status: satisfied, conditions: { includes: annular } },
        }
    - { name: a short T rating, test: { tRating: 45 min }, expect: { penetrations/status: not-satisfied } }
    - { name: no T rating, test: { tRating: null }, expect: { penetrations/status: undetermined } }
    - name: a stated rating does not raise the record's
      test: { tRating: 0 h }
      element: { firestop: { systems: FS-1, reviewed: true, fRating: 2 h, tRating: 2 h } }
      expect: { penetrations/status: not-satisfied }
    - name: nor does the record raise a stated one
      element: { firestop: { systems: FS-1, reviewed: true, fRating: 30 min } }
      expect: { penetrations/status: not-satisfied }
    - name: not read
      element: { firestop: { systems: FS-1 } }
      expect: { 'firestop:FS-1/missing/*/field': [firestop.reviewed] }
    - name: not on record
      element: { firestop: { systems: FS-2, fRating: 2 h, tRating: 2 h } }
      expect: { 'firestop:FS-2/status': undetermined }
    - name: a shipped listing for joisted floors
      element: { firestop: { systems: ul-f-c-5011, reviewed: true } }
      expect: { 'firestop:ul-f-c-5011/status': not-satisfied }
    - { name: in a thinner panel, test: { thickness: 105 mm }, expect: { 'firestop:FS-1/status': satisfied } }
    - {
        name: in a thicker panel,
        test: { thickness: 245 mm },
        expect: { 'firestop:FS-1/status': not-satisfied },
      }
    - { name: in a wall, test: { penetrates: wall }, expect: { 'firestop:FS-1/status': not-satisfied } }
    - {
        name: in we know not what,
        test: { penetrates: null },
        expect: { 'firestop:FS-1/status': undetermined },
      }
    - {
        name: behind board,
        test: { protection: 5/8 in Type X },
        expect: { 'firestop:FS-1/status': not-satisfied },
      }
    - name: under concrete
      test: { topping: { material: concrete, thickness: 2 in } }
      expect: { 'firestop:FS-1/status': not-satisfied }
    - {
        name: in Canada,
        test: { standard: CAN/ULC S115 },
        expect: { 'firestop:FS-1/status': needs-approval },
      }
    - { name: in Europe, test: { standard: EN 1366-3 }, expect: { 'firestop:FS-1/status': not-satisfied } }
    - { name: by hearsay, test: { evidence: press }, expect: { 'firestop:FS-1/status': undetermined } }
    - { name: no firestop, test: { kind: floor }, expect: { 'firestop:FS-1/status': not-satisfied } }
