# Read from the 2021 IBC. Type V-B asks no rating of its own, so what is left is that of the use.

- name: Shafts, exit stairs and hoistways
  clause: IBC 713.4, 1023.2
  building: { like: office, constructionType: V-B }
  element: { like: partition }
  columns: [building, element, required/minutes]
  rows:
    - [{}, { servesAs: shaft, storiesConnected: 3 }, 60]
    - [{}, { servesAs: shaft, storiesConnected: 4 }, 120]
    - [{ stories: 3, basements: 1 }, { servesAs: exit-stair }, 120]
    - [{ constructionType: IV-C }, { servesAs: hoistway }, 120]

- name: Separations of dwelling units, and smoke barriers
  clause: IBC 708.3, 709.3, 711.2.4.3
  building: { like: office, constructionType: V-B }
  columns: [building, element.like, element.servesAs, required/minutes]
  rows:
    - [{}, partition, unit-separation, 30]
    - [{ sprinklers: NFPA-13R }, partition, unit-separation, 60]
    - [{ constructionType: IV-HT }, floor, unit-separation, 60]
    - [{}, partition, smoke-barrier, 60]

- name: Corridors
  clause: IBC Table 1020.2
  building: { like: office, constructionType: V-B }
  element: { like: partition, servesAs: corridor }
  columns: [building.occupancy, building.sprinklers, element.occupantLoad, required/minutes]
  rows:
    - [B, NFPA-13, null, 0]
    - [B, none, 30, 0]
    - [B, none, 31, 60]
    - [R-2, NFPA-13, 10, 0]
    - [R-2, NFPA-13, 11, 30]
    - [I-1 Condition 1, NFPA-13, 2, 60]
  cases:
    - name: not permitted in Group R without sprinklers
      building: { occupancy: R-2, sprinklers: none }
      expect: { findings/use: { status: not-satisfied, citation: IBC Table 1020.2 } }

- name: Fire walls, and the separation of fire areas
  clause: IBC Table 706.4, Table 707.3.10
  building: { like: office }
  element: { like: partition }
  columns: [building.constructionType, building.occupancy, element.servesAs, required/minutes]
  rows:
    - [V-B, B, fire-wall, 120]
    - [III-B, B, fire-wall, 180]
    - [V-B, [B, S-1], fire-area-separation, 180]

- name: Separated occupancies
  clause: IBC Table 508.4
  building: { like: office, constructionType: V-B }
  element: { like: partition, servesAs: occupancy-separation }
  columns: [building.occupancy, building.sprinklers, element.separates, required/minutes]
  rows:
    - [[A-2, B], NFPA-13, null, 60]
    - [[A-2, B], none, null, 120]
    - [[A-2, B, M], NFPA-13, [B, M], 0]
    - [B, NFPA-13, [I-2, I-1 Condition 2], 120]

- name: An incidental use takes the stated rating
  clause: IBC 509
  building: { like: office, constructionType: V-B }
  element: { like: partition, servesAs: incidental-use-separation, rating: 1 h }
  expect: { required/minutes: 60 }

- name: Every source of a rating is listed, the highest first
  clause: IBC 713.4, Table 601, 709.3
  building: { like: office, constructionType: V-A, stories: 4 }
  element: { like: wall, servesAs: [smoke-barrier, shaft] }
  expect:
    required/reasons/*/rule: [shaft-tall, row-interior-bearing-wall, smoke-barrier, shaft-matches-floor]
