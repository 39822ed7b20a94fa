# C(r, c) and FcE are as in capacities.yaml.
- name: Axial load with bending
  clause: NDS 3.9, 15.4
  element: { rating: 1 h }
  under: routes/nds
  within: 0.0000005
  cases:
    # 7.15 x 10.2 in is left, and e = 1 + 0.9 in. P' has le / d = 144 / 7.15; q = 80,000 / (FcE A) has 144 / 10.2.
    # FbE = 2.03 x 1.2 x 850,000 x 7.15^2 / ((1.63 x 144 + 3 x 10.2) x 10.2), CV = (21/12 x 5.125/10.75)^0.1, and
    # M' = 2.85 x 1700 min(CL, CV) S. The ratio is (80,000 / P')^2 + 80,000 x 1.9 (1 + 0.234 q) / (M' (1 - q)).
    - name: the shift of the centroid adds to the eccentricity of a column
      element: { like: worked-column, exposed: [bottom, left, right], eccentricity: 1 in }
      expect: { checks/combined/ratio: 0.44622528 }
    # 20,000 / (2.85 x 825 x 5.9^2) + 24,000 / (2.85 x 1200 x 5.9^3 / 6)
    - name: bending adds to the tension of a tie
      element:
        kind: tie
        product: sawn
        species: DF-L
        grade: No.1
        size: 10x10
        forces: { axial: 20 kip, moment: 2 kip-ft }
      expect: { checks/combined/ratio: 0.44937084 }
    - name: a buckled column fails, where the equation would turn negative
      element: { like: worked-column, height: 40 ft, eccentricity: 2 in }
      expect: { status: not-satisfied, checks/combined: { ratio: null } }
