- name: A nonbearing exterior wall is rated by its fire separation distance
  clause: IBC Table 705.5
  building: { like: office }
  element: { like: exterior-wall, loadBearing: false }
  columns:
    - building.constructionType
    - building.occupancy
    - building.sprinklers
    - element.fireSeparationDistance
    - required/minutes
  rows:
    - [IV-C, M, none, 4'-11", 120]
    - [IV-C, M, none, 5 ft, 60]
    - [IV-A, M, none, 9'-11", 120]
    - [IV-A, M, none, 10 ft, 60]
    - [V-B, B, none, 9'-11", 60]
    - [V-B, B, none, 10 ft, 0]
    - [V-B, R-3, NFPA-13D, 5 ft, 0]
    - [III-B, B, none, 29'-11", 60]
    - [III-B, B, none, 30 ft, 0]
    - [IV-C, B, NFPA-13, 19'-11", 60]
    - [IV-C, B, NFPA-13, 20 ft, 0]
    - [IV-B, H-3, NFPA-13, 20 ft, 120]
    - [V-A, [B, S-1], none, 0 ft, 120]

- name: A wall with a fire separation distance is exterior
  clause: IBC Table 601
  building: { like: office, constructionType: III-B }
  element: { like: wall, fireSeparationDistance: 40 ft }
  expect: { required/minutes: 120 }

- name: A member in an exterior wall has the rating of that wall
  clause: IBC 704.10
  building: { like: office, constructionType: IV-HT }
  element: { like: column, exterior: true }
  expect: { required/minutes: 120 }

- name: A wall is rated from the inside alone beyond 10 ft
  clause: IBC 705.5
  building: { like: office, constructionType: V-A }
  element: { like: wall }
  columns: [element, required/fireSides]
  rows:
    - [{}, [inside, outside]]
    - [{ exterior: true }, [inside, outside]]
    - [{ exterior: true, fireSeparationDistance: 10 ft }, [inside, outside]]
    - [{ exterior: true, fireSeparationDistance: 10'-1" }, [inside]]
