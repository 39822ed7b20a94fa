- name: A support takes the rating of what it carries
  clause: IBC 704.1, 707.5.1, 708.4.1
  building: { like: office }
  element: { like: column }
  elements:
    - { id: shaft, like: wall, servesAs: shaft, storiesConnected: 4 }
    - { id: demising, like: wall, servesAs: unit-separation }
    - { id: B1, like: beam, carries: [shaft, E] }
    - { id: R1, like: roof }
  columns: [building.constructionType, element.carries, required/minutes]
  rows:
    - [V-B, shaft, 120]
    - [V-B, B1, 120]
    - [V-B, demising, 0]
    - [IV-HT, demising, 60]
  cases:
    - name: heavy timber stays open under a heavy timber roof
      building: { constructionType: III-A }
      element: { like: roof-beam, carries: R1 }
      expect: { required/heavyTimberSuffices: true }

- name: A separation states what its supports need
  clause: IBC 704.1, 707.5.1
  building: { like: office, constructionType: V-B }
  element: { like: wall, servesAs: shaft }
  under: findings/supporting-construction
  expect: { conditions/*/rule: [supports-rated], message: { includes: 1 h } }
