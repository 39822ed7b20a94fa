- name: An element that is asked about alone still answers to the others
  clause: IBC 713.4
  building: { like: office, constructionType: V-A }
  element: { like: clt-wall, servesAs: exit-stair }
  elements: [{ id: F, like: clt-floor, rating: 2 h }]
  options: { only: [E] }
  expect: { status: satisfied, required/minutes: 120, /elements/*/id: [E], /status: undetermined }
