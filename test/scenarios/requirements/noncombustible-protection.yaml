# Read from the 2021 IBC. A status of null is no finding.

- name: Type IV-A is covered throughout
  clause: IBC 602.4.1.2, Table 722.7.1(1)
  building: { like: office, constructionType: IV-A }
  columns: [element, required/protectionMinutes, findings/protection/status]
  rows:
    - [{ like: beam, protection: 3 x 5/8 in Type X }, 120, satisfied]
    - [{ like: beam, protection: 2 x 5/8 in Type X }, 120, not-satisfied]
    - [{ like: beam }, 120, not-satisfied]
    - [{ like: roof-beam, protection: 2 x 5/8 in Type X }, 80, satisfied]
    - [{ like: wall, protection: [3 x 5/8 in Type X, 1/2 in plywood] }, 120, needs-approval]
    - [{ like: wall, protection: [1/2 in plywood, 3 x 5/8 in Type X] }, 120, satisfied]
    - [{ like: roof, protection: 3 x 1/2 in Type X }, 80, not-satisfied]
    - [{ like: partition, protection: 2 x 5/8 in Type X }, 80, satisfied]
  cases:
    - name: a roof column in an exterior wall
      element:
        like: column
        supports: roof
        exterior: true
        fireSeparationDistance: 12 ft
        protection: 2 x 5/8 in Type X
      expect: { required/protectionMinutes: 120, findings/protection/status: not-satisfied }

- name: Another material counts for its tested time
  clause: IBC 703.6
  building: { like: office, constructionType: IV-A }
  element: { like: beam }
  columns: [element.testedProtection, required/protectionMinutes, findings/protection/status]
  rows:
    - [{ material: Mineral wool board, time: 120 min, report: Example 1 }, 120, satisfied]
    - [{ material: Mineral wool board, time: 119 min, report: Example 1 }, 120, not-satisfied]

- name: Types IV-B and IV-C may leave some timber bare
  clause: IBC 602.4.2, 602.4.3, Table 722.7.1(1)
  building: { like: office }
  columns: [building.constructionType, element, required/protectionMinutes, findings/protection/status]
  rows:
    - [IV-B, { like: floor, protection: 2 x 5/8 in Type X }, 80, satisfied]
    - [IV-B, { like: floor, protection: 1 x 5/8 in Type X }, 0, undetermined]
    - [IV-B, { like: wall }, 0, undetermined]
    - [IV-B, { like: beam }, 0, satisfied]
    - [IV-B, { like: column, integral: true }, 0, undetermined]
    - [IV-B, { like: beam, concealed: true, protection: 1 x 5/8 in Type X }, 80, not-satisfied]
    - [IV-B, { like: wall, servesAs: shaft }, 80, not-satisfied]
    - [IV-C, { like: floor }, 0, satisfied]
    - [IV-C, { like: floor, concealed: true }, 40, not-satisfied]
    - [IV-C, { like: floor, concealed: true, protection: 1 x 5/8 in Type X }, 40, satisfied]
    - [III-A, { like: floor }, 0, null]

- name: A Type IV-C exit stair needs more above 75 ft
  clause: IBC 602.4, 602.4.3.6
  building: { like: office }
  element: { like: wall, servesAs: exit-stair }
  columns: [building, element.protection, required/protectionMinutes, findings/protection/status]
  rows:
    - [{ height: 85 ft, highestFloor: 75 ft }, 1 x 5/8 in Type X, 40, satisfied]
    - [{ height: 85 ft, highestFloor: 76 ft }, 1 x 5/8 in Type X, 80, not-satisfied]
    - [{ height: 85 ft }, 2 x 5/8 in Type X, 80, satisfied]
    - [{ height: null }, 1 x 5/8 in Type X, 40, undetermined]

- name: A bare Type IV-B panel is left to the spaces, if one exposes its kind of surface
  clause: IBC 602.4.2.2.2
  building: { like: office, constructionType: IV-B }
  space: { floorArea: 900 sf, exposedCeiling: 100 sf, exposedWall: 0 sf }
  under: findings/protection
  cases:
    - { name: a floor, element: { like: floor }, expect: { status: satisfied } }
    - { name: a wall, element: { like: wall }, expect: { missing/*/field: [spaces] } }

- name: The outside of an exterior wall is covered
  clause: IBC 602.4.2.1, 602.4.3.1
  building: { like: office }
  element: { like: exterior-wall }
  under: findings/exterior-protection
  columns: [building.constructionType, element.protection, element.exteriorProtection, status]
  rows:
    - [IV-C, null, null, not-satisfied]
    - [IV-C, null, 1 x 5/8 in Type X, satisfied]
    - [IV-C, null, 1/2 in Type X, not-satisfied]
    - [IV-B, 2 x 5/8 in Type X, null, satisfied]
    - [IV-B, 2 x 5/8 in Type X, none, not-satisfied]
    - [V-A, null, null, null]
  cases:
    - { name: a wall that is bare inside is asked, expect: { missing/*/field: [exteriorProtection] } }

- name: A floor has 1 in of noncombustible topping
  clause: IBC 602.4.1.3, 602.4.2.3
  building: { like: office, constructionType: IV-B }
  element: { like: floor }
  under: findings/topping
  columns: [building.constructionType, element.topping, status]
  rows:
    - [IV-A, { material: gypsum-concrete, thickness: 1 in }, satisfied]
    - [IV-B, { material: concrete, thickness: 15/16 in }, not-satisfied]
    - [IV-B, { material: wood, thickness: 2 in }, not-satisfied]
    - [IV-B, { material: other, thickness: 1 in }, needs-approval]
    - [IV-B, { material: concrete }, undetermined]
    - [IV-B, none, not-satisfied]
    - [IV-B, null, undetermined]
    - [IV-C, none, null]
  cases:
    - name: worded in SI
      options: { units: si }
      element: { topping: { material: concrete, thickness: 50 mm } }
      expect: { message: 'The floor needs 25.4 mm of noncombustible topping, and has 50 mm of concrete.' }

- name: Concealed spaces in Type IV-HT
  clause: IBC 602.4.4.3
  building: { like: office, constructionType: IV-HT }
  element: { like: floor, concealed: true }
  columns: [building.sprinklers, element, findings/concealed-space/status]
  rows:
    - [NFPA-13, { concealedProtection: sprinklers }, satisfied]
    - [NFPA-13R, { concealedProtection: sprinklers }, not-satisfied]
    - [NFPA-13, { concealedProtection: insulation }, satisfied]
    - [NFPA-13, { concealedProtection: none }, not-satisfied]
    - [NFPA-13, {}, undetermined]
    - [NFPA-13, { protection: 1 x 5/8 in Type X }, satisfied]
    - [NFPA-13, { like: stud-wall }, satisfied]
  cases:
    - name: another material, though tested
      element: { testedProtection: { material: Mineral wool board, time: 60 min, report: Example 1 } }
      expect: { findings/concealed-space/status: undetermined }

- name: Mass timber between occupancies has a thermal barrier
  clause: IBC 508.4.4.1
  building: { like: office }
  element: { like: wall, servesAs: occupancy-separation, separates: [A-2, B] }
  columns: [building.constructionType, element.protection, findings/thermal-barrier/status]
  rows:
    - [IV-C, null, not-satisfied]
    - [IV-C, 3/8 in gypsum, not-satisfied]
    - [IV-C, 1/2 in gypsum, satisfied]
    - [IV-C, 1/2 in plywood, not-satisfied]
    - [III-A, null, null]
  cases:
    - name: another material, though tested
      building: { constructionType: IV-B }
      element: { testedProtection: { material: Mineral wool board, time: 30 min, report: Example 1 } }
      expect: { findings/thermal-barrier/status: needs-approval }
