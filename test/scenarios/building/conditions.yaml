- name: The edition
  clause: IBC 2021 and 2024
  building: { like: office }
  cases:
    - name: is asked for
      building: { code: null }
      expect: { findings/edition/missing/*/field: [building.code] }
    - { name: unless it is given, expect: { findings/edition: null } }

- name: Each group has the sprinkler system that it needs
  clause: IBC 903.2, 903.3.1
  building: { like: office, constructionType: V-A }
  columns: [building.occupancy, building.sprinklers, findings/sprinklers/status]
  rows:
    - [R-2, none, not-satisfied]
    - [R-2, NFPA-13D, not-satisfied]
    - [R-2, NFPA-13R, satisfied]
    - [R-3, NFPA-13D, satisfied]
    - [I-1 Condition 1, NFPA-13R, satisfied]
    - [B, none, satisfied]
    - [B, NFPA-13, null]

- name: A tall building has its conditions and inspections
  clause: IBC 403.3.2, 703.7, 722.7.2, 1705
  building: { like: office, constructionType: IV-B }
  cases:
    - name: above 120 ft
      building: { height: 121 ft }
      elements: [{ id: W, like: wall, exterior: true, protection: 2 x 5/8 in Type X }]
      expect:
        conditions/*/citation: { has: [IBC 722.7.2.1, IBC 722.7.2.2, IBC 703.7, IBC 2303.1.4, IBC 403.3.2] }
        inspections/*/citation: [IBC 1705.5.3, IBC 1705.5.3, IBC 1705.20, IBC 110.3.5, IBC 1705.18]
    - name: at 120 ft, without the second water supply
      building: { height: 120 ft }
      expect: { conditions/*/citation: { lacks: IBC 403.3.2 } }

- name: The Type III floor at an exterior wall is a condition in 2024 only
  clause: IBC 705.7.1 (2024)
  building: { like: office, constructionType: III-A }
  columns: [building.code, conditions/*/rule]
  rows:
    - [IBC-2021, []]
    - [IBC-2024, [type-iii-floor-at-wall]]

- name: A fire area must be part of the building
  clause: IBC 202
  building: { like: office, constructionType: null }
  cases:
    - name: another group
      building: { fireAreas: { occupancy: M } }
      refused: Group M is not in the building's occupancy
    - { name: above the top, building: { fireAreas: { occupancy: B, story: 3 } }, refused: no story 3 }
    - { name: below the bottom, building: { fireAreas: { occupancy: B, story: -1 } }, refused: no story -1 }
