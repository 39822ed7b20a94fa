- name: What carries a part of the podium is in the podium
  clause: IBC 510.2
  building: { like: office, constructionType: III-A, stories: 5, height: 60 ft, podiumStories: 1 }
  elements:
    - { id: DECK, kind: floor, product: concrete, onStory: 2 }
    - { id: GIRDER, kind: beam, product: steel, carries: [DECK] }
    - { id: LOW, kind: floor, product: concrete, onStory: 1 }
    - { id: HIGH, like: floor, onStory: 3 }
  element: { like: column }
  columns: [element.product, element.carries, element.onStory, findings/story/status, required/minutes]
  rows:
    - [glulam, [DECK], null, not-satisfied, 180]
    - [glulam, [DECK], 2, not-satisfied, 180]
    - [glulam, [GIRDER], null, not-satisfied, 180]
    - [glulam, [LOW], null, not-satisfied, 180]
    - [steel, [LOW], null, null, 180]
    - [glulam, [HIGH], 2, null, 60]

- name: The first floor has the rating on which the added height rests
  clause: IBC 510.5, 510.6
  building: { like: office, occupancy: R-2, stories: 6, basements: 1, height: 80 ft }
  element: { kind: floor, product: concrete, servesAs: [] }
  columns: [building.constructionType, building.specialProvisions, element.onStory, required/minutes]
  rows:
    - [III-A, ['510.5'], 1, 180]
    - [III-A, ['510.5'], 2, 60]
    - [III-A, null, 1, 60]
    - [II-A, ['510.6'], 1, 90]
    - [II-A, ['510.6'], 2, 60]

- name: A roof that is mostly occupied may be a floor
  clause: IBC Table 601 # Type IV-C: 2 h for a floor and its frame, 1 h for a roof
  building: { like: office, roofUses: [{ occupancy: B, area: 8000 sf }] }
  element:
    kind: roof
    product: concrete
    certifiedDesign: { reference: Listed design 1, rating: 1 h, reviewed: true }
  cases:
    - { name: the roof, expect: { status: undetermined, findings/reading/missing/0/field: kind } }
    - name: its column
      element: { kind: column, supports: roof, carries: [] }
      expect: { status: undetermined, findings/reading/missing/0/field: supports }
    - name: the deck is a floor of its own
      elements: [{ id: DECK, like: floor, onStory: 3 }]
      expect: { status: satisfied }
    - name: a small terrace
      building: { roofUses: [{ occupancy: B, area: 1000 sf }] }
      expect: { status: satisfied }

- name: A group that its stories do not hold is asked about
  clause: IBC Tables 508.4, 1020.2
  building:
    code: IBC-2021
    constructionType: V-B
    sprinklers: NFPA-13
    height: 35 ft
    mixedOccupancy: separated
    levels:
      - { story: 1, uses: [{ occupancy: M, area: 5000 sf }, { occupancy: A-2, area: 2000 sf }] }
      - { story: 2, uses: [{ occupancy: R-2, area: 7000 sf }] }
  element: { like: stud-wall, size: 2x6, spacing: 16 in, loadBearing: false, protection: none }
  columns:
    [
      element.servesAs,
      element.onStory,
      element.separates,
      element.occupantLoad,
      status,
      findings/reading/status,
    ]
  rows:
    - [corridor, 2, [M], 20, undetermined, undetermined]
    - [corridor, 1, [M], 20, satisfied, null]
    - [corridor, null, [B], 20, undetermined, undetermined]
    - [occupancy-separation, 1, [M, B], null, undetermined, undetermined]

- name: A member lies within a wall only on its stories, and only if it fits
  clause: IBC 704.4.1 # A 2x6 stud is 5-1/2 in deep
  building: { like: office, constructionType: III-A, stories: 4, height: 50 ft }
  elements:
    - id: W1
      like: stud-wall
      size: 2x6
      spacing: 16 in
      onStory: 1
      throughStory: 2
      protection: 5/8 in Type X
      certifiedDesign: { reference: Listed design 1, rating: 1 h, reviewed: true }
  element: { kind: column, product: steel, shieldedBy: W1, carries: [] }
  columns: [element.size, element.onStory, element.throughStory, element.width, routes/membrane/status]
  rows:
    - [HSS4x4x1/4, 1, 2, null, satisfied]
    - [HSS4x4x1/4, 4, null, null, undetermined]
    - [HSS4x4x1/4, 1, 4, null, undetermined]
    - [W14x90, 1, null, null, undetermined]
    - [W360x134, 1, null, null, undetermined]
    - [HSS12x12x1/2, 1, null, null, undetermined]
    - [HSS6.625x0.280, 1, null, null, undetermined]
    - [HSS8x4x1/4, 1, null, null, satisfied]
    - [HSS5-1/2x5-1/2x3/8, 1, null, null, satisfied]
    - [HSS102x102x6.4, 1, null, null, satisfied]
    - [W4x13, 1, null, null, satisfied]
    - [W8x10, 1, null, 4 in, satisfied]
