- name: Abutting edges need tight pieces, and no air flow between them
  clause: FDS 3.2.3.2, 2.5.3.1
  element: { like: nlt-floor }
  under: routes/nlt-abutting-edges
  cases:
    - name: a gap over 1/8 in
      element: { joint: { gap: 3/16 in } }
      expect: { status: not-applicable, reasons/*/rule: { has: nlt-abutting-edges-gap } }
    - name: thin sheathing over open joints
      element: { sheathing: 1/4 in, topping: none, joint: { gap: 0 in, sealed: false } }
      expect: { status: not-applicable, reasons/*/rule: { has: nlt-abutting-edges-air-flow } }
    - name: and, in 2021, approval as an alternative method
      clause: IBC 104.11
      building: { like: office, constructionType: V-A }
      expect: { status: needs-approval, approvals/*/rule: { has: nlt-abutting-edges-2021 } }

- name: One-dimensional charring needs a tight, dry and covered panel, and approval
  clause: IBC 703.2.3; WoodWorks, Fire Design of Mass Timber Structural Members, NLT method 3
  element: { like: nlt-floor, keptDry: true, topping: { material: concrete, thickness: 2 in } }
  columns: [element.joint, routes/nlt-one-dimensional/status]
  rows:
    - [{ gap: 1/8 in }, needs-approval]
    - [{ gap: 3/16 in }, not-applicable]
