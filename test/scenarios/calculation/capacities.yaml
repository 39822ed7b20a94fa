# Hand calculations at 1 h, where a_char is 1.5 in and a_eff 1.8 in. Moments are in lb-ft, and forces in lb.
# The stability factor of NDS 3.3.3.8 and 3.7.1.5 is C(r, c) = (1 + r) / 2c - sqrt(((1 + r) / 2c)^2 - r / c).

# The beam is left 3.15 x 11.7 in, so S = 71.87 in3. CV = (21/18 x 12/13.5 x 5.125/6.75)^0.1 = 0.9764.
# Unbraced, FbE = 2.03 x 1.2 x 850,000 x 3.15^2 / (11.7 le), and M' = 2.85 x 2400 x C(FbE / (2.85 x 2400), 0.95) S.
- name: The bending capacity of a beam
  clause: NDS 16.2.2, 3.3.3, 5.3.6
  element: { like: worked-beam, rating: 1 h }
  under: routes/nds
  within: 0.00005%
  columns: [name, element, checks/bending/capacity]
  rows:
    - [unbraced, { bracing: null }, 25159.778] # le = 1.63 x 216 + 3 x 11.7
    - [braced at 15 ft, { bracing: 15 ft }, 28496.746] # le = 1.84 x 180
    - [unbalanced glulam over a support, { spans: [18 ft, 18 ft] }, 30830.801] # 2.85 x 1850 CV S
    # 2.85 x 2400 (21/18 x 12/10.5 x 5.125/10.75)^0.1 x 7.15 x 8.7^2 / 6
    - [seven laminations and wider than deep, { width: 10-3/4 in, depth: 10-1/2 in }, 49134.955]
    # 2.85 x 1450 (21/18 x 12/6.75 x 5.125/10.75)^0.1 x 8.4 x 4.95^2 / 6
    - [laid flat, { width: 12 in, depth: 6-3/4 in }, 11799.973]
  cases:
    - name: a negative moment from an analysis
      element: { bottomBracing: continuous, loads: null, forces: { moment: -20 kip-ft, shear: 5 kip } }
      expect: { checks/bending/capacity: 30830.801 } # 2.85 x 1850 CV S
    - name: deep SCL
      element: { product: scl, grade: null, designValues: { Fb: 2900 psi, Fv: 290 psi } }
      expect: { checks/bending/capacity: 48672.666 } # 2.85 x 2900 (12/13.5)^(1/7) S

- name: The bearing capacity of a seat
  clause: FDS Table 3.3.2
  element: { like: worked-beam, rating: 1 h }
  within: 0.00005%
  columns: [element.seat, routes/nds/checks/bearing/capacity]
  rows:
    - [{ length: 6 in, sealed: true }, 14361.165] # 1.67 x 650 x 3.15 x 4.2
    - [{ length: 6 in }, 2442.375] # 1.67 x 650 x 0.75 x 3

# The column is left 7.15 x 8.4 in. FcE = 2.03 x 0.822 x 850,000 / (le / d)^2, and
# P' = 2.58 x 1950 x 7.15 x 8.4 x C(FcE / (2.58 x 1950), 0.9).
- name: The capacity of a column
  clause: NDS 16.2.2, 3.7.1
  element: { like: worked-column, rating: 1 h }
  within: 0.00005%
  columns: [name, element, routes/nds/checks/compression/capacity]
  rows:
    - [pinned, {}, 182295.42] # le / d = 144 / 7.15
    - [a flagpole, { endConditions: flagpole }, 46767.042] # 2.1 x 144 / 7.15
    - [braced at mid-height, { weakAxisHeight: 6 ft }, 224696.3] # 144 / 8.4
    - [no fixity at a brace, { endConditions: fixed, weakAxisHeight: 10 ft }, 229667.47] # 120 / 7.15

- name: The capacity of a tie
  clause: NDS 16.2.2
  element: { like: worked-tie, rating: 1 h }
  within: 0.00005%
  expect: { routes/nds/checks/tension/capacity: 213963.75 } # 2.85 x 1250 x 7.15 x 8.4

- name: The capacity of a foot of panel
  clause: NDS 16.2.2, 16.2.5
  element: { like: worked-floor, rating: 1 h }
  under: routes/nds/checks
  within: 0.00005%
  cases:
    - name: CLT in the minor direction
      element: { spanDirection: minor, plies: whole }
      expect: { bending/capacity: 471.47461 } # 2.85 x 525 x 1.375^2 / 6
    - name: a doubled outer ply
      element: { layup: [2 x 1.5 in major, 1.5 in, 2 x 1.5 in major], rating: 2 h }
      expect: { bending/capacity: 3270.375 } # 2.85 x 0.85 x 900 x 3^2 / 6
    - name: a maker's laminations
      element: { grade: F16, designValues: { Fb: 1600 psi, Fs: 70 psi } }
      expect: { shear/capacity: 6352.5 } # 2.75 x 2/3 x 70 x 12 x 4.125
    - name: GLT
      element: { product: glt, grade: Combination 2, layup: null, depth: 5.5 in }
      expect: { bending/capacity: 12764.86 } # 2.85 x 1800 (12/5.5)^(1/9) x 3.7^2 / 6
    - name: tongue-and-groove decking
      element: { like: worked-decking }
      expect: { bending/capacity: 1990.4875 } # 2.85 x 1450 x 1.7^2 / 6
    - name: cedar decking, whose table has no Fv
      element: { like: worked-decking, species: Western Cedars }
      expect: { shear/capacity: 4114 } # 2.75 x 2/3 x 110 x 12 x 1.7
    - name: square-edged decking
      element: { like: worked-decking, joint: { type: butt, gap: 0 in, sealed: true } }
      under: routes/nlt-decking/checks
      within: 0.0000005
      expect: { bending/capacity: 1556.1993182 } # 4.3/5.5 x 2.85 x 1450 x 1.7^2 / 6

- name: The capacity of a foot of wall
  clause: NDS 16.2.2, 3.7.1
  element: { like: worked-wall, rating: 1 h }
  cases:
    # One ply is left: I = 8 in4, and EI / GA = 16 x 8 / (5/6 x 24) = 6.4 in2.
    # PcE = 2.03 pi^2 x 500,000 x 8 / (120^2 + 11.8 x 6.4), P* = 2.58 x 1200 x 24, and P' = P* C(PcE / P*, 0.9).
    - name: a maker's laminations, given Emin but not E
      element:
        grade: null
        layup: 3 x 2 in
        plies: whole
        designValues: { Fb: 1000 psi, Fc: 1200 psi, Emin: 500000 psi }
      expect: { routes/nds/checks/compression/capacity: { near: 5492.4847, within: 0.00005% } }
    # FcE = 2.03 x 0.822 x 510,000 / (120 / 5.45)^2, Fc* = 2.58 x 1150 x 1.05.
    # P' = Fc* C(FcE / Fc*, 0.8) x 8 x 0.3 x 5.45.
    - name: NLT, about its shifted centroid
      element: { product: nlt, species: SPF, grade: No.2, size: 2x8, layup: null, sheathing: 1/2 in }
      expect: { routes/nlt-decking/checks/compression/capacity: { near: 19422.49917, within: 0.00005 } }
