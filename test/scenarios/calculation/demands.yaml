# Moments are in lb-ft, and forces in lb.
- name: The demand in fire
  clause: IBC 1605, and statics by hand
  element: { like: worked-beam, rating: 1 h }
  under: routes/nds/checks
  within: 0.0000005
  cases:
    - name: live load with snow
      element: { loads: { dead: 100 plf, live: 200 plf, snow: 160 plf, rain: 50 plf } }
      expect: { bending/demand: 14985 } # (100 + 0.75 x 200 + 0.75 x 160) x 18^2 / 8
    - name: self-weight
      element: { loads: { superimposedDead: 100 plf, live: 0 plf } }
      expect: { shear/demand: 1099.3359375 } # (100 + 35 x 6.75 x 13.5 / 144) x 9
    - name: a column's self-weight
      element: { like: worked-column, density: 30 pcf, loads: { superimposedDead: 1 kip, live: 0 kip } }
      expect: { compression/demand: 1322.5 } # 1000 + 30 x 10.75 x 12 x 12 / 144
    - name: a hanger's self-weight
      element: { like: worked-tie, height: 10 ft, loads: { superimposedDead: 1 kip, live: 0 kip } }
      expect: { tension/demand: 1313.5416667 } # 1000 + 35 x 10.75 x 12 x 10 / 144
    - name: a point load of snow
      element: { pointLoads: [{ at: 9 ft, snow: 4 kip }] }
      expect: { bending/demand: 37800 } # 600 x 18^2 / 8 + 3000 x 18 / 4
    - name: a line load across a floor
      element: { like: worked-floor, pointLoads: { at: 6 ft, dead: 200 plf } }
      expect: { bending/demand: 2400 } # 1800 + 600
    - name: a cantilever
      element: { like: worked-floor, cantilevers: { right: 7 ft } }
      expect: { bending/demand: 2450 } # 100 x 7^2 / 2
    - name: wind on a wall
      element: { like: worked-wall, lateralLoad: 20 psf }
      expect: { bending/demand: 250 } # 20 x 10^2 / 8

- name: A load that cannot be placed is refused
  clause: Statics
  element: { like: worked-beam, rating: 1 h }
  cases:
    - { name: off the beam, element: { pointLoads: [{ at: 19 ft, live: 1 kip }] }, refused: past the end }
    - name: a line load as a point load
      element: { pointLoads: [{ at: 9 ft, live: 100 plf }] }
      refused: a beam takes a force
    - name: a point load on a column
      element: { like: worked-column, pointLoads: [{ at: 1 ft, live: 1 kip }] }
      refused: cannot be checked on a column
    - name: forces together with a load
      element: { like: worked-wall, loads: null, forces: { axial: 1 plf }, lateralLoad: 5 psf }
      refused: not both
