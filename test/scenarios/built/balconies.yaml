- name: A timber balcony takes the floor rating, or is heavy timber
  clause: IBC 705.2.2, 705.2.3.1, 603.1 item 19
  building: { like: office }
  element: { like: floor, servesAs: balcony, exterior: true }
  each: { building.code: [IBC-2021, IBC-2024] }
  expect: { status: satisfied, required/protectionMinutes: 0, findings/topping: null }
  columns: [building.constructionType, required/minutes, governing]
  rows:
    - [I-A, 120, heavy-timber]
    - [II-B, 0, no-rating]
    - [III-A, 60, heavy-timber]
    - [IV-A, 120, heavy-timber]
    - [IV-HT, 0, heavy-timber]
    - [V-A, 60, heavy-timber]

- name: Its members are rated as it is, and not as the frame or the exterior wall
  clause: IBC 705.2.3.1
  building: { like: office, constructionType: III-A }
  element: { like: column, servesAs: balcony, exterior: true, fireSeparationDistance: 12 ft }
  cases:
    - { name: alone, expect: { status: satisfied, required/minutes: 60 } }
    - name: unless one carries the building
      elements: [{ like: floor, id: F }]
      element: { carries: F }
      expect: { required/minutes: 120, required/heavyTimberSuffices: false }
    - name: or covers a dwelling
      element:
        {
          like: floor,
          width: null,
          depth: null,
          exterior: null,
          fireSeparationDistance: null,
          servesAs: [balcony, unit-separation],
        }
      expect: { required/heavyTimberSuffices: false, required/assumptions: { includes: not as a balcony } }
    - name: or is said to be indoors
      element: { exterior: false, fireSeparationDistance: null }
      expect: { status: undetermined, findings/reading/missing/*/field: [exterior] }
    - name: a wall gains nothing by the name
      element: { like: exterior-wall, width: null, depth: null }
      expect: { findings/material/status: not-satisfied }

- name: A sprinklered balcony may be Type V and unrated, on tall timber in 2021 alone
  clause: IBC 705.2.3.1 exception 3
  building: { like: office }
  element:
    { kind: floor, product: light-frame, size: 2x10, spacing: 16 in, protection: none, servesAs: balcony }
  columns: [building.code, building.constructionType, element.sprinklered, status, required/minutes]
  rows:
    - [IBC-2021, IV-C, true, satisfied, 0]
    - [IBC-2024, IV-C, true, not-satisfied, 120]
    - [IBC-2021, IV-C, false, not-satisfied, 120]
    - [IBC-2021, IV-C, null, undetermined, 0]
    - [IBC-2024, IV-C, null, not-satisfied, 120]
    - [IBC-2024, IV-HT, true, satisfied, 0]
    - [IBC-2024, IV-HT, false, not-satisfied, 60]
    - [IBC-2024, III-A, true, satisfied, 0]
    - [IBC-2024, III-A, false, not-satisfied, 60]
    - [IBC-2024, III-A, null, undetermined, 0]
    - [IBC-2021, II-A, true, not-satisfied, 60]

- name: The sprinklers of a balcony count only with a system in the building
  clause: IBC 705.2.3.1 exception 3
  building: { like: office, constructionType: V-A, sprinklers: none }
  element: { kind: floor, product: light-frame, servesAs: balcony, sprinklered: true }
  expect: { required/minutes: 60, findings/material/conditions: { includes: half of the perimeter } }

- name: A balcony of small timber
  clause: IBC 602.4, 603.1 item 19, 705.2.3.1
  building: { like: office }
  element: { kind: beam, product: sawn, size: 4x10, servesAs: balcony, sprinklered: true }
  columns: [building.code, building.constructionType, findings/minimum-size/status]
  rows:
    - [IBC-2021, II-B, not-satisfied]
    - [IBC-2021, IV-B, null]
    - [IBC-2024, IV-B, not-satisfied]

- name: A concealed space in a Type IV-A balcony is protected
  clause: IBC 602.4.1.5
  building: { like: office, constructionType: IV-A }
  element: { like: floor, servesAs: balcony, concealed: true }
  expect: { required/protectionMinutes: 80, status: not-satisfied }

- name: A projection keeps its distance from the line
  clause: IBC Table 705.2
  building: { like: office, constructionType: V-B }
  element: { like: floor, servesAs: balcony }
  columns: [element.fireSeparationDistance, element.projection, findings/projection/status]
  rows:
    - [23 in, null, not-satisfied]
    - [30 in, 6 in, satisfied]
    - [30 in, 7 in, not-satisfied]
    - [48 in, 16 in, satisfied]
    - [48 in, 17 in, not-satisfied]
    - [8 ft, 56 in, satisfied]
    - [8 ft, 57 in, not-satisfied]
    - [8 ft, null, undetermined]
    - [20 ft, null, satisfied]
    - [20 ft, 18 ft, not-satisfied]

- name: A light eave far from the line is told to stay there
  clause: IBC 705.2.3
  building: { like: office, constructionType: V-B }
  element: { kind: roof, product: light-frame, servesAs: eave, fireSeparationDistance: 20 ft }
  expect: { status: satisfied, findings/projection/conditions: { includes: more than 5 ft } }

- name: A balcony does not stand for the floors of the building
  clause: IBC Table 601
  building: { like: office }
  element: { like: floor, servesAs: balcony }
  expect: { /notExamined/*/id: { has: floors } }

- name: A combustible eave near the line is rated, treated or heavy
  clause: IBC 705.2.3
  building: { like: office, constructionType: V-B }
  element: { kind: roof, product: light-frame, servesAs: eave, fireSeparationDistance: 8 ft }
  columns: [building.code, element.projection, element.fireRetardantTreated, required/minutes]
  rows:
    - [IBC-2021, 37 in, null, 60]
    - [IBC-2021, 36 in, null, 0]
    - [IBC-2024, 36 in, null, 60]
    - [IBC-2024, 36 in, true, 0]
    - [IBC-2024, null, null, null]

- name: Treated wood in Types I and II
  clause: IBC 603.1 item 1
  building: { like: office, constructionType: II-A }
  element: { like: stud-wall, fireRetardantTreated: true }
  under: findings/material
  cases:
    - { name: a partition, element: { loadBearing: false, rating: 2 h }, expect: { status: satisfied } }
    - {
        name: a 3 h partition,
        element: { loadBearing: false, rating: 3 h },
        expect: { status: not-satisfied },
      }
    - { name: a bearing wall, expect: { status: not-satisfied } }
    - name: a shaft
      element: { loadBearing: false, servesAs: shaft }
      expect: { status: satisfied, conditions: { includes: ambulatory } }
    - name: a shaft in a hospital
      building: { occupancy: I-2 }
      element: { loadBearing: false, servesAs: shaft }
      expect: { status: not-satisfied }
    - name: an unrated exterior wall
      element: { loadBearing: false, fireSeparationDistance: 30 ft }
      expect: { status: satisfied }
    - name: a rated exterior wall
      element: { loadBearing: false, fireSeparationDistance: 15 ft }
      expect: { status: not-satisfied }
    - { name: a floor, element: { kind: floor }, expect: { status: not-satisfied } }
    - name: a roof over a hospital
      building: { occupancy: I-2 }
      element: { kind: roof }
      expect: { status: satisfied, conditions: { includes: Class A } }
    - name: a roof beam below heavy timber size
      building: { constructionType: II-B }
      element: { kind: beam, supports: roof, product: sawn, size: 2x10 }
      under: ''
      expect: { status: satisfied }
    - { name: a balcony, element: { kind: floor, servesAs: balcony }, expect: { status: satisfied } }
    - name: a balcony of four stories
      building: { stories: 4 }
      element: { kind: floor, servesAs: balcony }
      expect: { status: not-satisfied }

- name: A treated roof on Type I-A of more than two stories is high above the floor
  clause: IBC 603.1 item 1.3
  building: { like: office, constructionType: I-A, height: 60 ft }
  element: { kind: roof, product: light-frame, fireRetardantTreated: true }
  columns: [building.stories, element.heightAboveFloor, findings/material/status]
  rows:
    - [2, null, satisfied]
    - [3, null, undetermined]
    - [3, 19 ft, not-satisfied]
    - [3, 20 ft, satisfied]

- name: A treated balcony needs no rating
  clause: IBC 705.2.3.1
  building: { like: office }
  element: { kind: floor, product: light-frame, servesAs: balcony, fireRetardantTreated: true }
  each: { building.constructionType: [II-A, III-A, IV-HT] }
  expect: { status: satisfied, required/minutes: 0 }
