# Hand calculations at 1 h, in lb. The beam is left 3.15 x 11.7 in.

# Two spans put 1.25 x 750 x 18 = 16,875 on the middle support. Its sealed seat loses 1.8 in at both edges, so
# R' = 1.67 x 650 x 3.15 (l - 3.6), which takes l = 8.54 in.
- name: Bearing at an interior support
  clause: FDS 3.2.3, Table 3.3.2
  element: { like: worked-beam, rating: 1 h, spans: [18 ft, 18 ft], bottomBracing: continuous }
  under: routes/nds
  within: 0.0001%
  cases:
    - name: long enough
      element: { seat: { length: 6 in, interiorLength: 12 in, sealed: true } }
      expect: { status: satisfied, checks/bearing: { demand: 16875, capacity: 28722.33 } }
    - name: too short
      element: { seat: { length: 6 in, interiorLength: 6 in, sealed: true } }
      expect: { status: not-satisfied, checks/bearing/capacity: 8206.38 }
    - name: not given, and it would fail if as long as at the ends
      element:
        { seat: { length: 6 in, sealed: true }, bottomBracing: null, loads: { dead: 150 plf, live: 400 plf } }
      expect: { status: undetermined, missing/*/field: [seat.interiorLength] }
    - name: not given, and it passes so
      element: { seat: { length: 12 in, sealed: true } }
      expect: { status: satisfied, assumptions: { includes: as at the ends } }
    - name: forces give twice the shear
      element:
        loads: null
        forces: { moment: -20 kip-ft, shear: 8 kip }
        seat: { length: 12 in, sealed: true }
      expect: { checks/bearing: { demand: 16000, capacity: 28722.33 } }
    - name: or the reaction itself
      element:
        loads: null
        forces: { moment: -20 kip-ft, shear: 8 kip, interiorReaction: 30 kip }
        seat: { length: 12 in, interiorLength: 12 in, sealed: true }
      expect: { status: not-satisfied, checks/bearing/demand: 30000 }
    - name: a reaction with no seat is not dropped
      element: { loads: null, forces: { moment: -20 kip-ft, shear: 8 kip, interiorReaction: 30 kip } }
      expect: { status: undetermined, missing/*/field: [seat.interiorLength] }

# 1.25 x 500 x 18 = 11,250 takes 11,250 / (1.67 x 650 x 3.15) + 3.6 = 6.89 in.
- name: The remedy for an interior seat is the shortest that passes
  clause: FDS Table 3.3.2
  element:
    like: worked-beam
    rating: 1 h
    spans: [18 ft, 18 ft]
    bottomBracing: continuous
    loads: { dead: 150 plf, live: 350 plf }
    seat: { length: 6 in, interiorLength: 6 in, sealed: true }
  expect: { routes/nds/remedies/*/change/seat: { has: { length: 6 in, interiorLength: 7 in } } }

# V' = 2/3 x 2.75 x 3.15 x 11.7 Fv: 17,905 in the depth (265 psi), and 15,541 across the width (230 psi).
- name: Shear across the width
  clause: NDS 3.4.2; FDS Table 3.3.2
  element: { like: worked-beam, rating: 1 h, loads: null }
  under: routes/nds
  within: 0.0001%
  cases:
    - name: alone
      element: { forces: { moment: 10 kip-ft, shear: 0 kip, weakShear: 16 kip } }
      expect: { status: not-satisfied, checks/shear: { demand: 16000, capacity: 15540.525 } }
    - name: with shear in the depth, each of which passes alone
      element: { forces: { moment: 10 kip-ft, shear: 14 kip, weakShear: -12 kip } }
      expect: { status: not-satisfied, checks/shear/ratio: 1.0989094 }
    - name: SCL has no table
      element:
        product: scl
        grade: null
        designValues: { Fb: 2900 psi, Fv: 290 psi }
        forces: { moment: 10 kip-ft, shear: 4 kip, weakShear: 1 kip }
      expect: { status: undetermined, missing/*/field: [designValues.Fvy] }
    - name: not given beside a weak-axis moment
      element: { forces: { moment: 10 kip-ft, shear: 4 kip, weakMoment: 1 kip-ft } }
      expect: { assumptions: { includes: shear across the width is taken not to govern } }
