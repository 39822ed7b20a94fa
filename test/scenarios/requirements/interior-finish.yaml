# Flame spread by species is from the CLT Handbook, Table 9. A status of null is no finding.

- name: Bare timber under heavy timber size needs its finish class
  clause: IBC 803.3, Table 803.13
  building: { like: office, constructionType: V-B, occupancy: A-2, sprinklers: none }
  element: { like: wall, layup: 3 x 1 in }
  under: findings/interior-finish
  columns: [building.occupancy, building.sprinklers, element, status]
  rows:
    - [A-2, none, { species: Southern Pine, layup: 5 x 1-3/8 in }, satisfied]
    - [A-2, none, { species: Southern Pine }, not-satisfied]
    - [A-2, none, { species: Hem-Fir }, satisfied]
    - [A-2, none, { species: DF-L }, undetermined]
    - [A-2, none, { species: Southern Pine, finishClass: B }, satisfied]
    - [A-2, none, { species: Southern Pine, protection: 1 x 5/8 in Type X }, null]
    - [A-2, null, { species: Southern Pine }, undetermined]
    - [B, none, { species: Southern Pine }, satisfied]
    - [B, none, { species: Ponderosa pine }, undetermined]
    - [B, none, { species: Southern Pine, servesAs: corridor }, not-satisfied]
    - [B, NFPA-13, { species: Southern Pine, servesAs: corridor }, satisfied]
    - [U, none, { species: Ponderosa pine }, satisfied]
  cases:
    - name: for a species without data, the class is a condition
      element: { species: SPF }
      expect: { conditions/0/message: { includes: Class B } }

- name: Heavy timber size does not exempt an exit stair
  clause: IBC 803.3, Table 803.13
  building: { like: office }
  element: { like: wall, servesAs: exit-stair }
  under: findings/interior-finish
  columns: [building.constructionType, building.sprinklers, building.stories, element.grade, status]
  rows:
    - [V-A, NFPA-13, 3, V3, not-satisfied]
    - [V-A, NFPA-13, 2, V3, satisfied]
    - [V-B, none, 3, V5, not-satisfied]
    - [V-B, none, 2, V5, satisfied]
