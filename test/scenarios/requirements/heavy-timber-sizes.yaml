# Read from the 2021 IBC.

- name: Glulam and SCL pass at the least size, and not 1/8 in under it
  clause: IBC Table 2304.11
  building: { like: office, constructionType: IV-HT, sprinklers: none }
  under: findings/minimum-size
  columns: [element.kind, element.supports, element.product, element.width, element.depth, status]
  rows:
    - [column, floor, glulam, 6-3/4 in, 8-1/4 in, satisfied]
    - [column, floor, glulam, 6-5/8 in, 8-1/4 in, not-satisfied]
    - [column, floor, glulam, 6-3/4 in, 8-1/8 in, not-satisfied]
    - [column, floor, scl, 7 in, 7-1/2 in, satisfied]
    - [column, floor, scl, 6-7/8 in, 7-1/2 in, not-satisfied]
    - [column, floor, scl, 7 in, 7-3/8 in, not-satisfied]
    - [tie, floor, glulam, 6-3/4 in, 8-1/4 in, satisfied]
    - [tie, floor, glulam, 6-5/8 in, 8-1/4 in, not-satisfied]
    - [tie, floor, glulam, 6-3/4 in, 8-1/8 in, not-satisfied]
    - [beam, floor, glulam, 5 in, 10-1/2 in, satisfied]
    - [beam, floor, glulam, 4-7/8 in, 10-1/2 in, not-satisfied]
    - [beam, floor, glulam, 5 in, 10-3/8 in, not-satisfied]
    - [beam, floor, scl, 5-1/4 in, 9-1/2 in, satisfied]
    - [beam, floor, scl, 5-1/8 in, 9-1/2 in, not-satisfied]
    - [beam, floor, scl, 5-1/4 in, 9-3/8 in, not-satisfied]
    - [column, roof, glulam, 5 in, 8-1/4 in, satisfied]
    - [column, roof, glulam, 4-7/8 in, 8-1/4 in, not-satisfied]
    - [column, roof, glulam, 5 in, 8-1/8 in, not-satisfied]
    - [column, roof, scl, 5-1/4 in, 7-1/2 in, satisfied]
    - [column, roof, scl, 5-1/8 in, 7-1/2 in, not-satisfied]
    - [column, roof, scl, 5-1/4 in, 7-3/8 in, not-satisfied]
    - [beam, roof, glulam, 3 in, 6-7/8 in, satisfied]
    - [beam, roof, glulam, 2-7/8 in, 6-7/8 in, not-satisfied]
    - [beam, roof, glulam, 3 in, 6-3/4 in, not-satisfied]
    - [beam, roof, scl, 3-1/2 in, 5-1/2 in, satisfied]
    - [beam, roof, scl, 3-3/8 in, 5-1/2 in, not-satisfied]
    - [beam, roof, scl, 3-1/2 in, 5-3/8 in, not-satisfied]

- name: Sawn timber goes by its nominal size
  clause: IBC Table 2304.11
  building: { like: office, constructionType: IV-HT, sprinklers: none }
  under: findings/minimum-size
  element: { product: sawn }
  columns: [element.kind, element.supports, element.size, status]
  rows:
    - [column, floor, 8x8, satisfied]
    - [column, floor, 6x12, not-satisfied]
    - [beam, floor, 6x10, satisfied]
    - [beam, floor, 6x8, not-satisfied]
    - [beam, floor, 10x6, not-satisfied]
    - [column, roof, 8x6, satisfied]
    - [column, roof, 6x6, not-satisfied]
    - [beam, roof, 4x6, satisfied]
    - [beam, roof, 3x8, not-satisfied]

- name: Roof framing may be 3 in nominal under sprinklers
  clause: IBC Table 2304.11 note b
  building: { like: office, constructionType: IV-HT }
  under: routes/heavy-timber
  element: { kind: beam, supports: roof, product: sawn }
  cases:
    - name: as a condition
      element: { size: 3x8 }
      expect: { status: satisfied, conditions/*/citation: [IBC Table 2304.11 note b] }
    - { name: which 4 in does not need, element: { size: 4x8 }, expect: { conditions: [] } }
    - { name: but no thinner, element: { size: 2x8 }, expect: { status: not-satisfied } }

- name: CLT passes at the least thickness, and not 1/16 in under it
  clause: IBC 2304.11.2 to 2304.11.4
  building: { like: office, constructionType: IV-HT, sprinklers: none }
  under: findings/minimum-size
  element: { product: clt }
  columns: [element.kind, element.layup, status]
  rows:
    - [floor, [1 in, 2 in, 1 in], satisfied]
    - [floor, [1 in, 1-15/16 in, 1 in], not-satisfied]
    - [roof, [1 in, 1 in, 1 in], satisfied]
    - [roof, [1 in, 15/16 in, 1 in], not-satisfied]
    - [wall, [1 in, 2 in, 1 in], satisfied]

- name: Planks pass at the least thickness, and not 1/16 in under it
  clause: IBC 2304.11.2 to 2304.11.4
  building: { like: office, constructionType: IV-HT, sprinklers: none }
  under: findings/minimum-size
  columns: [element.kind, element.product, element.depth, element.joint, element.sheathing, status]
  rows:
    - [wall, nlt, 4 in, null, null, satisfied]
    - [floor, decking, 2-1/2 in, { type: T&G }, 15/32 in, satisfied]
    - [floor, decking, 2-7/16 in, { type: T&G }, 15/32 in, not-satisfied]
    - [roof, decking, 1-1/2 in, { type: T&G }, null, satisfied]
    - [roof, decking, 1-7/16 in, { type: T&G }, null, not-satisfied]
    - [floor, nlt, 3-1/2 in, null, 15/32 in, satisfied]
    - [floor, nlt, 3-7/16 in, null, 15/32 in, not-satisfied]
    - [roof, nlt, 2-1/2 in, null, null, satisfied]
    - [roof, nlt, 2-7/16 in, null, null, not-satisfied]
    - [floor, glt, 3-1/2 in, { type: butt }, 15/32 in, satisfied]
    - [floor, glt, 3-7/16 in, { type: butt }, 15/32 in, not-satisfied]

- name: A deck needs its joints and its overlay
  clause: IBC 2304.11.3, 2304.11.4
  building: { like: office, constructionType: IV-HT, sprinklers: none }
  under: findings/minimum-size
  columns: [element.kind, element.product, element, status]
  rows:
    - [floor, nlt, { size: 2x6, sheathing: 7/16 in }, not-satisfied]
    - [floor, nlt, { size: 2x6, topping: { material: wood, thickness: 3/4 in } }, satisfied]
    - [floor, decking, { size: 3x6, joint: { type: T&G }, sheathing: 3/8 in }, not-satisfied]
    - [roof, decking, { size: 4x6, joint: { type: butt } }, not-satisfied]
    - [roof, glt, { depth: 5 in }, satisfied]
    - [roof, dlt, { size: 2x6 }, needs-approval]

- name: An overlay that is not described is left to the drawings
  clause: IBC 2304.11.3.2
  building: { like: office, constructionType: IV-HT, sprinklers: none }
  under: routes/heavy-timber
  element: { kind: floor }
  each:
    element:
      - { product: decking, size: 3x6, joint: { type: T&G } }
      - { product: glt, depth: 5 in, topping: { material: concrete, thickness: 2 in } }
  expect: { status: satisfied, conditions/0/message: { includes: 15/32 in } }

- name: Built-up members, and members that fail on the one dimension given
  clause: IBC Table 2304.11
  building: { like: office, constructionType: IV-HT, sprinklers: none }
  under: findings/minimum-size
  columns: [element, status]
  rows:
    - [{ kind: beam, product: sawn, size: 6x12, builtUp: true }, not-satisfied]
    - [{ kind: column, supports: roof, product: sawn, size: 8x8, builtUp: true }, not-satisfied]
    - [{ kind: beam, supports: roof, product: sawn, size: 6x12, builtUp: true }, needs-approval]
    - [{ kind: beam, product: glulam, width: 3 in }, not-satisfied]
    - [{ kind: column, product: glulam, depth: 6 in }, not-satisfied]

- name: What the size depends on is asked for
  clause: IBC 2304.11
  building: { like: office, constructionType: IV-HT, sprinklers: none }
  under: findings/minimum-size
  expect: { status: undetermined }
  columns: [element, missing/*/field]
  rows:
    - [{ kind: beam }, [product]]
    - [{ kind: beam, product: glulam, width: 6 in }, [depth]]
    - [{ kind: column, product: glulam, depth: 7 in }, [width]]
    - [{ kind: floor, product: clt }, [layup]]
    - [{ kind: floor, product: glt, depth: 5 in, topping: none }, [sheathing]]
    - [{ kind: floor, product: nlt, size: 2x6 }, [sheathing]]
    - [{ kind: roof, product: decking, size: 4x6 }, [joint.type]]
    - [{ kind: roof, product: glt, depth: 2 in }, [joint.type]]

- name: A slender roof beam is held to the sizes only where the type asks for them
  clause: IBC 602.4, 603.1
  building: { like: office }
  element: { kind: beam, supports: roof, product: sawn, size: 2x12 }
  columns: [building.constructionType, findings/minimum-size/status]
  rows:
    - [IV-A, not-satisfied]
    - [IV-C, not-satisfied]
    - [IV-HT, not-satisfied]
    - [II-B, not-satisfied]
    - [III-A, null]
    - [V-B, null]
