# Read from the 2021 IBC: Table 601 as Koch and Hunter print it.

- name: Each element has its rating in every type and edition
  clause: IBC Table 601, with note a for the last two
  building: { like: office }
  elements:
    - { id: primary frame, like: beam }
    - { id: exterior bearing wall, like: exterior-wall, fireSeparationDistance: 40 ft }
    - { id: interior bearing wall, like: wall }
    - { id: partition, like: partition }
    - { id: floor, like: floor }
    - { id: floor purlin, like: beam, role: secondary }
    - { id: roof, like: roof }
    - { id: roof-only frame, like: roof-beam }
    - { id: roof-only wall, like: wall, supports: roof }
  each: { building.code: [IBC-2021, IBC-2024] }
  columns: [building.constructionType, elements/*/required/minutes]
  rows:
    - [I-A, [180, 180, 180, 0, 120, 120, 90, 120, 120]]
    - [I-B, [120, 120, 120, 0, 120, 120, 60, 60, 60]]
    - [II-A, [60, 60, 60, 0, 60, 60, 60, 60, 60]]
    - [II-B, [0, 0, 0, 0, 0, 0, 0, 0, 0]]
    - [III-A, [60, 120, 60, 0, 60, 60, 60, 60, 60]]
    - [III-B, [0, 120, 0, 0, 0, 0, 0, 0, 0]]
    - [IV-A, [180, 180, 180, 0, 120, 120, 90, 120, 180]]
    - [IV-B, [120, 120, 120, 0, 120, 120, 60, 60, 120]]
    - [IV-C, [120, 120, 120, 0, 120, 120, 60, 60, 120]]
    - [IV-HT, [0, 120, 0, 0, 0, 0, 0, 0, 0]]
    - [V-A, [60, 60, 60, 0, 60, 60, 60, 60, 60]]
    - [V-B, [0, 0, 0, 0, 0, 0, 0, 0, 0]]

- name: The row and the stated rating, in Type IV-A
  clause: IBC 202, Table 601
  building: { like: office, constructionType: IV-A }
  columns: [name, element, required/minutes]
  rows:
    - [a column is primary frame whatever its role, { like: column, role: secondary }, 180]
    - [a panel on columns is primary frame, { like: floor, role: primary }, 180]
    - [a higher stated rating governs, { like: floor, rating: 3 h }, 180]
    - [a lower stated rating does not, { like: floor, rating: 1 h }, 120]

- name: A roof 20 ft above the floor may go unrated
  clause: IBC Table 601 note b
  building: { like: office }
  columns: [building.constructionType, building.occupancy, element, required/minutes]
  rows:
    - [III-A, B, { like: roof, heightAboveFloor: 20 ft }, 0]
    - [III-A, B, { like: roof, heightAboveFloor: 19'-11" }, 60]
    - [III-A, B, { like: roof-beam, heightAboveFloor: 24 ft }, 0]
    - [III-A, B, { like: column, supports: roof, heightAboveFloor: 24 ft }, 60]
    - [III-A, [B, M], { like: roof, heightAboveFloor: 24 ft }, 60]
    - [III-A, H-3, { like: roof, heightAboveFloor: 24 ft }, 60]
    - [IV-C, B, { like: roof, heightAboveFloor: 24 ft }, 60]

- name: Heavy timber suffices only where no hourly rating is due
  clause: IBC Table 601 and its note c
  building: { like: office }
  columns: [building.constructionType, element, required/heavyTimberSuffices]
  rows:
    - [III-A, { like: roof }, true]
    - [II-B, { like: roof }, true]
    - [I-B, { like: roof-beam }, true]
    - [I-A, { like: roof }, false]
    - [IV-C, { like: roof }, false]
    - [III-A, { like: floor }, false]
    - [III-A, { like: column, supports: roof }, false]
    - [III-A, { like: roof, rating: 1 h }, false]
    - [IV-HT, { like: floor }, true]
    - [IV-HT, { like: floor, servesAs: unit-separation }, false]

- name: An interior wall in Type IV-HT
  clause: IBC Table 601, 2304.11.2.2
  building: { like: office, constructionType: IV-HT }
  columns: [building.stories, element, required/minutes]
  rows:
    - [2, { like: wall }, 0]
    - [3, { like: wall }, 60]
    - [5, { like: wall, levelsCarried: 2 }, 0]
    - [5, { like: wall, levelsCarried: 3 }, 60]
    - [5, { like: wall, supports: roof }, 0]
    - [5, { like: partition, layup: [1-1/2 in, 1 in, 1-1/2 in] }, 0]
    - [5, { like: partition, layup: 3 x 1-1/4 in }, 60]
    - [1, { like: stud-wall }, 60]

- name: A rating shows what it rests on
  clause: IBC Table 601
  building: { like: office }
  element: { like: beam }
  under: required
  cases:
    - name: each default is listed, and the 2024 table is unconfirmed
      building: { code: IBC-2024 }
      expect:
        assumptions/*/rule:
          [
            assume-primary,
            assume-supports-floor,
            assume-interior,
            assume-carries-nothing-rated,
            assume-one-piece,
          ]
        reasons/0/unconfirmed: true
    - { name: the 2021 table is confirmed, expect: { reasons/0: { unconfirmed: null } } }
