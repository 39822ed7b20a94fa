# Equation 6-1 by hand, with 20% (2021) or 100% (2024) of the floor area for ceilings, and 40% for walls.

- name: Ceilings and walls share one allowance in Type IV-B
  clause: IBC 602.4.2.2.2
  building: { like: office, constructionType: IV-B }
  space: { like: room }
  under: findings/exposure:A
  within: 0.0000000005
  columns: [building.code, space.exposedCeiling, space.exposedWall, ratio, status]
  rows:
    - [IBC-2021, 100 sf, 200 sf, 1, satisfied] # 100 / 200 + 200 / 400
    - [IBC-2024, 100 sf, 200 sf, 0.6, satisfied] # 100 / 1000 + 200 / 400
    - [IBC-2021, 200 sf, 0 sf, 1, satisfied]
    - [IBC-2021, 201 sf, 0 sf, 1.005, not-satisfied]
    - [IBC-2024, 1000 sf, 0 sf, 1, satisfied]
    - [IBC-2024, 1000 sf, 4 sf, 1.01, not-satisfied]
    - [IBC-2024, 0 sf, 400 sf, 1, satisfied]
    - [IBC-2024, 0 sf, 401 sf, 1.0025, not-satisfied]
  cases:
    # 0.4 of the allowance is left: 0.4 x 1000 sf of ceiling, or 0.4 x 400 sf of wall.
    - name: how much more may be exposed
      building: { code: IBC-2024 }
      space: { exposedCeiling: 100 sf, exposedWall: 200 sf }
      expect: { figures/moreCeiling/quantity: 400, figures/moreWall/quantity: 160, unconfirmed: null }

- name: A design that fails in 2021 is told where it would pass in 2024, and only there
  clause: IBC 602.4.2.2.2, 602.4.2.2.4
  building: { like: office, constructionType: IV-B }
  spaces:
    - { id: A, like: room, exposedCeiling: 500 sf, exposedWall: 100 sf, wallToCeiling: 0 ft }
    - { id: B, like: room, exposedCeiling: 0 sf, exposedWall: 500 sf }
  under: findings
  expect:
    exposure:A/message: { includes: It would pass under IBC 2024. }
    separation:A/message: { includes: It would pass under IBC 2024 (unconfirmed). }
    exposure:B/message: { excludes: '2024' }

- name: Exposed surfaces are 15 ft apart
  clause: IBC 602.4.2.2.4
  building: { like: office, constructionType: IV-B }
  space: { like: room, exposedCeiling: 50 sf, exposedWall: 50 sf }
  columns: [building.code, space, findings/separation:A/status]
  rows:
    - [IBC-2021, { wallToWall: 15 ft, wallToCeiling: 15 ft }, satisfied]
    - [IBC-2021, { wallToWall: 14'-11" }, not-satisfied]
    - [IBC-2021, { wallToCeiling: 14'-11" }, not-satisfied]
    - [IBC-2021, { exposedWall: 0 sf, ceilingToCeiling: 14'-11" }, not-satisfied]
    - [IBC-2021, { exposedWall: 0 sf, wallToWall: null, wallToCeiling: null }, satisfied]
    - [IBC-2021, { exposedCeiling: 0 sf, wallToCeiling: null }, satisfied]
    - [IBC-2021, { wallToCeiling: null }, undetermined]
    - [IBC-2024, { wallToCeiling: null, ceilingToCeiling: 0 ft }, satisfied]
    - [IBC-2024, { wallToWall: 14'-11" }, not-satisfied]
    - [IBC-2024, { wallToWall: null }, undetermined]
    - [IBC-2024, { wallToWall: null, singleWall: true }, satisfied]
    - [IBC-2024, { wallToWall: 5 ft, singleWall: true }, not-satisfied]

- name: The stories of one unit are pooled in 2021, and judged alone in 2024
  clause: IBC 602.4.2.2.2
  building: { like: office, constructionType: IV-B }
  spaces:
    - { id: A, like: room, partOf: Unit 1, exposedCeiling: 0 sf, exposedWall: 600 sf }
    - { id: B, like: room, partOf: Unit 1, exposedCeiling: 0 sf, exposedWall: 0 sf }
  within: 0.005
  columns: [building.code, findings/exposure:A/ratio]
  rows:
    - [IBC-2021, 0.75] # 600 / 800
    - [IBC-2024, 1.5] # 600 / 400

- name: A missing area is asked for, unless the space fails without it
  clause: IBC 602.4.2.2.2
  building: { like: office, constructionType: IV-B }
  space: { like: room, exposedCeiling: 100 sf }
  under: findings/exposure:A
  cases:
    - { name: of the walls, expect: { missing/*/field: [exposedWall] } }
    - name: of the floor
      space: { exposedWall: 0 sf, floorArea: null }
      expect: { missing/*/field: [floorArea] }
    - { name: too much ceiling, space: { exposedCeiling: 300 sf }, expect: { status: not-satisfied } }

- name: Exposure in the other types
  clause: IBC 602.4.1.2, 602.4.3.2
  building: { like: office }
  space: { like: room, exposedWall: 0 sf }
  columns: [building.constructionType, space.exposedCeiling, findings/exposure:A/status]
  rows:
    - [IV-A, 1 sf, not-satisfied]
    - [IV-A, 0 sf, satisfied]
    - [IV-C, 1000 sf, not-applicable]
    - [null, 100 sf, undetermined]

# The office has two stories of 8,000 sf.
- name: A space is no larger than the building in 2021, or a story in 2024
  clause: IBC 602.4.2.2.2
  building: { like: office, constructionType: IV-B }
  space: { like: room, exposedCeiling: 100 sf, exposedWall: 0 sf }
  columns: [building.code, space.floorArea, findings/exposure:A/status]
  rows:
    - [IBC-2024, 8000 sf, satisfied]
    - [IBC-2024, 8001 sf, undetermined]
    - [IBC-2021, 16000 sf, satisfied]
    - [IBC-2021, 16001 sf, undetermined]
