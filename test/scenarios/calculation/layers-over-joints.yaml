# Hand calculations, in minutes. A joint in a 2-1/2 in plank is through when the face has charred 1-1/4 in:
# 60 (1.25 / 1.5)^1.23 = 47.947. Wood 3/4 in thick then lasts 25.579, 1/2 in 15.534, and 3/8 in 10.905.

- name: Sheathing and topping count at a joint that the plank alone does not close
  clause: FDS 3.6, 3.7
  element: { like: worked-decking, size: 3x6, spans: 4 ft, rating: 1 h }
  under: routes/nds
  within: 0.0001%
  columns: [element.sheathing, element.topping, status, checks/joint/capacity]
  rows:
    - [3/4 in, { material: concrete, thickness: 2 in }, needs-approval, 73.525702]
    - [3/4 in, none, needs-approval, 69.688845] # the last layer counts 0.85
    - [3/4 in, { material: concrete }, needs-approval, 69.688845]
    - [1/2 in, { material: wood, thickness: 3/4 in }, needs-approval, 85.22316]
    - [3/8 in, { material: concrete, thickness: 2 in }, not-satisfied, 58.851449]
  cases:
    - name: and the approval says why
      element: { sheathing: 3/4 in }
      expect: { approvals/0: { unconfirmed: true, message: { includes: not checked } } }
    - name: a plank that is thick enough needs neither
      element: { size: 4x6, sheathing: 3/4 in }
      expect: { status: satisfied, checks/joint: { demand: 3, capacity: 3.5 } }
    # 47.947 + 0.85 x 15.534 = 61.15
    - name: sheathing is a remedy
      expect: { status: not-satisfied, remedies/*/change/sheathing: { has: 1/2 in } }
    - name: a wide gap is still beyond the method
      element: { sheathing: 3/4 in, joint: { type: tongue-and-groove, gap: 1/4 in } }
      expect: { status: not-satisfied }

# Three plies char to mid-depth in 60 (1.375 / 1.5)^1.23 + 60 (0.6875 / 1.5)^1.23 = 76.893.
- name: The time of CLT at a joint is taken ply by ply
  clause: FDS 3.6, 3.7; NDS 16.2.1
  element: { like: worked-floor, layup: 3 x 1-3/8 in, sheathing: 3/4 in, spans: 4 ft, rating: 90 min }
  within: 0.0001%
  columns: [name, element, routes/nds/checks/joint/capacity]
  rows:
    - [a floor, {}, 98.635315] # 76.893 + 0.85 x 25.579
    - [a wall, { kind: wall, spans: null, loads: null, loadBearing: false }, 87.101347] # 0.85 of both
