- name: A missing fact leaves the rating open where it could raise it
  clause: IBC Tables 601, 705.5, 508.4 and 1020.2
  building: { like: office, constructionType: V-A }
  under: required
  expect: { minutes: null }
  columns: [building, element, leastMinutes, missing/*/field]
  rows:
    - [null, { like: beam }, 0, [rating]]
    - [{ constructionType: null }, { like: beam, rating: 1 h }, 60, [building.constructionType]]
    - [{}, { like: partition, exterior: true }, 0, [fireSeparationDistance]]
    - [{ occupancy: M }, { like: wall, exterior: true }, 60, [fireSeparationDistance]]
    - [{ occupancy: null }, { like: exterior-wall, fireSeparationDistance: 2 ft }, 60, [building.occupancy]]
    - [{}, { like: wall, servesAs: occupancy-separation }, 60, [separates]]
    - [{}, { like: wall, servesAs: incidental-use-separation }, 60, [rating]]
    - [{}, { like: beam, carries: W9 }, 60, [carries]]
    - [{ constructionType: IV-HT }, { like: wall, layup: null }, 0, [layup]]
  cases:
    - name: a corridor, without the sprinklers
      building: { constructionType: V-B, sprinklers: null }
      element: { like: wall, servesAs: corridor }
      expect: { leastMinutes: 0, missing/*/field: [building.sprinklers] }

- name: A missing fact is not asked for where it could not raise the rating
  clause: IBC Tables 601 and 705.5, 713.4
  expect: { required/missing: [] }
  columns: [building, element, required/minutes]
  rows:
    - [null, { like: beam, rating: 90 min }, 90]
    - [null, { like: beam, rating: 0 h }, 0]
    - [{ like: office }, { like: wall, exterior: true }, 120]
    - [{ like: office, stories: null }, { like: wall, servesAs: shaft }, 120]
