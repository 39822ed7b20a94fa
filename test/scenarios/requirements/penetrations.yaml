- name: A firestop has the rating of what it passes through
  clause: IBC 714.4.1.2, 714.5.1.2
  building: { like: office }
  under: findings/penetrations
  columns: [building.constructionType, element, element.firestop, status]
  rows:
    - [IV-C, { like: wall }, { fRating: 2 h }, satisfied]
    - [IV-C, { like: wall }, { fRating: 1 h }, not-satisfied]
    - [IV-C, { like: floor }, { fRating: 2 h, tRating: 2 h }, satisfied]
    - [IV-C, { like: floor }, { fRating: 2 h, tRating: 1 h }, not-satisfied]
    - [IV-C, { like: floor }, { fRating: 2 h }, undetermined]
    - [V-B, { like: floor, servesAs: unit-separation }, { fRating: 30 min, tRating: 30 min }, not-satisfied]
    - [V-B, { like: floor }, null, null]
  cases:
    - name: where none is described, the ratings are a condition
      element: { like: floor }
      expect: { conditions/0/message: { includes: F and T ratings of 2 h } }
