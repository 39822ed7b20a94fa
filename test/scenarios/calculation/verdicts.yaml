- name: A fact that the calculation needs is asked for
  clause: NDS Chapter 16
  element: { rating: 1 h }
  options: { explain: true }
  under: routes/nds
  expect: { status: undetermined, enduranceMinutes: null }
  columns: [element.like, element, missing/*/field]
  rows:
    - [worked-beam, { loads: null }, [loads]]
    - [worked-beam, { loads: { dead: 100 plf } }, [loads.live]]
    - [worked-floor, { loads: { dead: 50 psf, snow: 10 psf } }, [loads.live]]
    - [worked-column, { loads: { live: 1 kip } }, [loads.dead]]
    - [worked-beam, { loads: null, pointLoads: [{ at: 1 ft, live: 1 kip }] }, [loads.dead]]
    - [worked-beam, { loads: null, forces: { moment: 1 kip-ft } }, [forces.shear]]
    - [worked-column, { loads: null, forces: { moment: 1 kip-ft } }, [forces.axial]]
    - [worked-beam, { spans: null }, [spans]]
    - [worked-wall, { height: null }, [height]]
    - [worked-beam, { width: null }, [width]]
    - [worked-floor, { layup: null }, [layup]]
    - [worked-beam, { grade: 24F-V44 }, [grade]]
    - [worked-beam, { product: scl }, [designValues]]
    - [worked-beam, { product: scl, designValues: { Fb: 2900 psi } }, [designValues.Fv]]
    - [worked-beam, { seat: { sealed: true } }, [seat.length]]
    - [worked-floor, { joint: { sealed: true } }, [joint.gap]]
    - [worked-floor, { joint: { gap: 0 in } }, [joint.sealed]]
  cases:
    - name: the bracing, where no span stands in for it
      element:
        {
          like: worked-beam,
          loads: null,
          spans: null,
          bracing: null,
          forces: { moment: 1 kip-ft, shear: 1 kip },
        }
      expect: { missing/*/field: [bracing] }

- name: A failure says why
  clause: IBC 722.1, NDS Chapter 16
  element: { rating: 1 h }
  under: routes/nds
  expect: { status: not-satisfied }
  columns: [element.like, element, reasons/*/message]
  rows:
    - [worked-beam, { loads: { dead: 2000 plf } }, { includes: bending check fails }]
    - [worked-beam, { width: 3-1/8 in, loads: null, grade: null }, { includes: nothing is left }]
    - [worked-beam, { builtUp: true }, { includes: built up }]
    - [worked-floor, { joint: { gap: 1/4 in, sealed: true } }, { includes: gap over 1/8 in }]
    - [worked-floor, { joint: { gap: 0 in, sealed: false }, topping: none }, { includes: air flow }]
  cases:
    - name: more than two hours on the wood
      element: { like: worked-column, width: 30 in, depth: 30 in, rating: 3 h, protection: 5/8 in Type X }
      expect: { reasons/*/message: { includes: 20 min more } }
    - name: a thin partition
      element: { like: worked-wall, loads: null, loadBearing: false, layup: 3 x 1-3/8 in, rating: 2 h }
      expect: { reasons/*/message: { includes: joint check fails } }

- name: A wall
  clause: IBC 703.2.1.1, 722.7.1, NDS Chapter 16
  element: { like: worked-wall, rating: 1 h }
  under: routes/nds
  cases:
    - name: takes the lesser protection of its two faces
      element: { exterior: true, protection: 2 x 5/8 in Type X, exteriorProtection: 5/8 in Type X }
      expect: { protectionMinutes: 40 }
    - name: needs neither loads nor a grade where it bears nothing
      element: { layup: 3 x 1.5 in, loadBearing: false, grade: null, height: null, loads: null }
      expect: { status: satisfied, checks/joint/ratio: { near: 0.6666666667, within: 0.0000000005 } } # 3 / 4.5

# Square until it chars, this beam then needs its bracing.
- name: The endurance ends where a check would first need a fact that is not given
  clause: NDS 3.3.3.1, IBC 722.7.1
  element:
    like: worked-beam
    rating: 1 h
    width: 13-1/2 in
    spans: null
    bracing: null
    loads: null
    forces: { moment: 70 kip-ft, shear: 1 kip }
    protection: 2 x 5/8 in Type X
  expect: { routes/nds: { status: satisfied, enduranceMinutes: 80 } }

- name: A calculation warns of what it does not settle
  clause: NDS Chapter 16
  element: { like: worked-floor, rating: 1 h }
  columns: [element, routes/nds/warnings/*/message]
  rows:
    - [{ rating: 2 h, spans: [8 ft] }, { includes: half-lap }]
    - [{ loads: { dead: 50 psf, live: 250 psf } }, { includes: normal temperature }]
    - [{ grade: S1 }, { includes: unconfirmed }]
    - [{ protection: 5/8 in gypsum }, { includes: not counted }]

- name: A pass shows what it rests on
  clause: NDS 16.2.4, 3.7.1
  element: { like: worked-beam, rating: 1 h }
  under: routes/nds
  cases:
    - { name: an unbalanced layup, expect: { conditions/*/message: { includes: one core lamination } } }
    - name: a balanced layup
      element: { grade: 24F-V8 }
      expect: { conditions/*/message: { includes: on both faces } }
    - name: a column
      element: { like: worked-column }
      expect: { assumptions/*/message: { includes: [four faces, pinned] } }

# One hour takes 1.5 (1 / 0.85)^0.813 = 1.71 in of sealed cover, or 2 a_char = 3 in with open joints.
- name: The cover of a connection
  clause: NDS 16.3 (2018)
  element: { kind: connection, rating: 1 h }
  columns: [element, routes/connection-protection/status]
  rows:
    - [{ cover: { thickness: 1.72 in, sealed: true } }, needs-approval]
    - [{ cover: { thickness: 1.70 in, sealed: true } }, not-satisfied]
    - [{ cover: { thickness: 2.9 in } }, not-satisfied]
    - [{ cover: { thickness: 3 in } }, needs-approval]
    - [{ protection: 2 x 5/8 in Type X }, needs-approval]
    - [{ protection: 5/8 in Type X }, not-satisfied]
    - [{ protection: 5/8 in Type X, cover: { sealed: true } }, undetermined]
    - [{}, undetermined]
    - [{ cover: { thickness: 12 in, sealed: true }, rating: 3 h }, not-satisfied]
