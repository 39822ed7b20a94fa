# Hand calculations at 1 h. A bare face loses 1.8 in. One behind 5/8 in Type X chars for 20 min, and loses
# 1.8 (20/60)^0.813 = 0.73684 in. The beam's capacity is 2.85 x 2400 x 0.9764 b d^2 / 6, in lb-ft.

- name: Each face of a beam chars behind its own protection
  clause: NDS 16.2.1; IBC 722.7
  element: { like: worked-beam, rating: 1 h }
  under: routes/nds
  within: 0.0001%
  columns: [element.protection, element.faceProtection, checks/bending/capacity, protectionMinutes]
  rows:
    - [null, { left: 5/8 in Type X, right: 5/8 in Type X }, 66995.397, 0] # 5.2763 x 11.7
    - [5/8 in Type X, { bottom: none }, 66995.397, 0]
    - [null, { left: 5/8 in Type X }, 53496.056, 0] # 4.2132 x 11.7
    - [null, { bottom: 5/8 in Type X }, 47595.846, 0] # 3.15 x 12.763
    - [null, { top: 5/8 in Type X }, 39996.715, 0] # the top is not exposed: 3.15 x 11.7

# The column is left 8.2132 x 8.4 in, and its centroid moves (1.8 - 0.73684) / 2 towards the board.
- name: Board on one side of a column moves its centroid
  clause: NDS 3.7.1, 15.4.1
  element: { like: worked-column, rating: 1 h, faceProtection: { left: 5/8 in Type X } }
  options: { explain: true }
  under: routes/nds
  within: 0.0001%
  expect:
    checks/compression/capacity: 251795.42
    checks/*/id: { has: combined }
    steps/e_cy/result: 0.5315802
    steps/a_effL/result: 0.7368395
    section/faces/face=left/0/effectiveCharDepth: 0.7368395
    section/faces/face=right/0/effectiveCharDepth: 1.8

- name: The construction type judges a member's weakest exposed face
  clause: IBC 602.4.1.2
  building: { like: office, constructionType: IV-A }
  element: { like: glulam-beam, protection: 3 x 5/8 in Type X }
  columns: [element.faceProtection, findings/protection/status]
  rows:
    - [{ bottom: 4 x 5/8 in Type X }, satisfied]
    - [{ top: none }, satisfied]
    - [{ bottom: 2 x 5/8 in Type X }, not-satisfied]
    - [{ left: none }, not-satisfied]

- name: A remedy adds board to the faces that lack it
  clause: IBC 722.7
  element:
    like: worked-beam
    rating: 1 h
    loads: { dead: 600 plf, live: 1200 plf } # 72,900 lb-ft
    protection: 5/8 in Type X
    faceProtection: { bottom: none }
  expect:
    status: not-satisfied
    routes/nds/remedies/*/change/faceProtection/bottom: { has: 1 x 5/8 in Type X }

- name: A test covers a member only if each face has what the specimen had
  clause: IBC 703.2.1
  test:
    like: example-glulam
    id: T1
    kind: beam
    protection: 5/8 in Type X
    standard: ASTM E119
    bracing: continuous
    loading: { percentOfAsd: 100 }
  element:
    like: example-glulam
    kind: beam
    protection: 5/8 in Type X
    spans: 18 ft
    bracing: continuous
    exposed: [bottom, left, right]
    loads: { dead: 300 plf, live: 300 plf }
    testsReviewed: [T1]
  columns: [element, routes/test:T1/status]
  rows:
    - [{ faceProtection: { bottom: 5/8 in Type X } }, satisfied]
    - [{ faceProtection: { bottom: none } }, not-satisfied]
    - [{ wrap: { thickness: 1 in } }, not-satisfied]
    - [{ treatmentFactors: { Fb: 0.9, Fv: 0.9 } }, needs-approval]
    - [{ loads: null, forces: { moment: 20 kip-ft, shear: 4 kip, weakShear: 1 kip } }, not-satisfied]

# 3/4 in of wood lasts 60 (0.75 / 1.5)^1.23 = 25.579 min, and 60 (0.75 / 3)^1.23 = 10.905 min with open joints.
# The beam then loses 1.1457 or 1.5292 in. Its moment is 1100 x 18^2 / 8 = 44,550 lb-ft, against 39,997 bare.
- name: A wood wrap delays the char, and needs approval
  clause: FDS 3.4
  element: { like: worked-beam, rating: 1 h, loads: { dead: 400 plf, live: 700 plf } }
  under: routes/nds
  within: 0.0001%
  columns: [element.wrap, status, wrapMinutes, checks/bending/capacity]
  rows:
    - [null, not-satisfied, null, 39996.715]
    - [{ thickness: 3/4 in, sealed: true }, needs-approval, 25.579047, 63121.265]
    - [{ thickness: 3/4 in }, needs-approval, 10.904794, 49070.239]
  cases:
    - name: and says why
      element: { wrap: { thickness: 3/4 in } }
      expect: { protectionMinutes: 0, approvals/0: { unconfirmed: true, message: { includes: not checked } } }
    - name: one that is not needed is not counted
      element: { wrap: { thickness: 3/4 in }, loads: { dead: 150 plf, live: 600 plf } }
      expect: { status: satisfied, wrapMinutes: null, checks/bending/capacity: 39996.715 }
    # 1/4 in lasts 2.8 min, and leaves 42,300 lb-ft; 3/8 in, 4.6 min and 43,800; 1/2 in, 6.6 min and 45,400.
    - name: one that is too thin is thickened
      element: { wrap: { thickness: 1/4 in } }
      expect: { status: not-satisfied, remedies/*/change/wrap/thickness: { has: 1/2 in } }

- name: Wood, wrap and all, counts for 2 h at most
  clause: NDS Chapter 16
  element: { like: glulam-beam, rating: 3 h, wrap: { thickness: 4 in, sealed: true } }
  expect: { routes/nds/status: not-satisfied }

- name: A wrap is not noncombustible protection
  clause: IBC 602.4.1.2
  building: { like: office, constructionType: IV-A }
  element: { like: glulam-beam, wrap: { thickness: 4 in, sealed: true } }
  expect: { findings/protection/status: not-satisfied }
