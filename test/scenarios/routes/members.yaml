# M = 1200 x 24^2 / 8 = 86,400 lb-ft over the support. At 2 h the section is 2.426 x 23.84 in, and S = 229.8 in3.
# Over 6 ft: le = 2.06 x 72, RB = 24.5, FbE = 3446 psi, Fb* = 2.85 x 1850, CL = 0.607, M' = 61,270 lb-ft.
- name: A deck does not brace the bottom edge
  clause: NDS 3.3.3
  element:
    {
      like: glulam-beam,
      rating: 2 h,
      width: 8-3/4 in,
      depth: 27 in,
      spans: [24 ft, 24 ft],
      loads: { dead: 550 plf, live: 650 plf },
    }
  cases:
    - { name: not stated, expect: { status: undetermined, routes/nds/missing/*/field: [bottomBracing] } }
    - { name: held, element: { bottomBracing: continuous }, expect: { status: satisfied } }
    - name: every 6 ft
      element: { bottomBracing: 6 ft }
      expect:
        status: not-satisfied
        routes/nds/checks/bending/ratio: { near: 1.41, within: 1% }
        routes/nds/remedies: { includes: Brace the bottom edge }
    - name: stocky enough without
      element: { width: 14-1/4 in }
      expect: { status: satisfied, routes/nds/assumptions: { includes: bottom edge is taken as braced only } }
    - name: too weak even if held
      element: { depth: 18 in }
      expect: { status: not-satisfied, routes/nds/missing: [] }
    - name: a negative moment from an analysis
      element: { spans: null, loads: null, forces: { moment: -60 kip-ft, shear: 10 kip } }
      expect: { status: undetermined, routes/nds/missing/*/field: [bottomBracing] }
    # CV = 0.862, so M' is 112.9 kip-ft with Fb = 2400 psi, and 87.1 kip-ft with the top's 1850 psi.
    - name: a positive moment says nothing of the negative one
      element: { loads: null, bottomBracing: continuous, forces: { moment: 100 kip-ft, shear: 10 kip } }
      expect: { status: undetermined, routes/nds/missing/*/field: [forces.negativeMoment] }
    - name: both moments, each within its own capacity
      element:
        {
          loads: null,
          bottomBracing: continuous,
          forces: { moment: 100 kip-ft, negativeMoment: 80 kip-ft, shear: 10 kip },
        }
      expect: { status: satisfied }
    - name: the lesser moment governs, being negative
      element:
        {
          loads: null,
          bottomBracing: continuous,
          forces: { moment: 100 kip-ft, negativeMoment: -90 kip-ft, shear: 10 kip },
        }
      expect: { status: not-satisfied }
    - name: unless it would pass as either
      element: { loads: null, bottomBracing: continuous, forces: { moment: 80 kip-ft, shear: 10 kip } }
      expect: { status: satisfied }

# M = 750 x 14^2 / 8 = 18,375 lb-ft. At 1 h the section is 3.9 x 9.7 in, so M' = 2.85 Fb x 61.16 / 12.
- name: Treated timber takes the treater's values
  clause: NDS 2.3.4
  element:
    {
      like: glulam-beam,
      product: sawn,
      species: DF-L,
      grade: No.1,
      width: null,
      depth: null,
      size: 8x12,
      rating: 1 h,
      spans: 14 ft,
      loads: { dead: 250 plf, live: 500 plf },
      fireRetardantTreated: true,
    }
  cases:
    - name: untreated
      element: { fireRetardantTreated: false }
      expect: { routes/nds: { status: satisfied, checks/bending/ratio: { near: 0.937, within: 0.002 } } }
    - { name: no values, expect: { routes/nds: { status: undetermined, missing/*/field: [designValues] } } }
    - name: some of them
      element: { designValues: { Fb: 1300 psi } }
      expect: { routes/nds: { status: undetermined, missing/*/field: [designValues.Fv] } }
    - name: enough
      element: { designValues: { Fb: 1300 psi, Fv: 150 psi } }
      expect: { routes/nds: { status: satisfied, checks/bending/ratio: { near: 0.973, within: 0.002 } } }
    - name: too low
      element: { designValues: { Fb: 1215 psi, Fv: 150 psi } }
      expect: { routes/nds: { status: not-satisfied, checks/bending/ratio: { near: 1.041, within: 0.002 } } }
    - {
        name: failing even untreated,
        element: { spans: 16 ft },
        expect: { routes/nds/status: not-satisfied },
      }

- name: Protection times are for board directly on mass timber
  clause: IBC 722.7, 722.7.2, 2304.11
  element:
    {
      kind: column,
      product: sawn,
      species: DF-L,
      grade: No.1,
      size: 8x8,
      rating: 2 h,
      height: 8 ft,
      protection: 3 x 5/8 in Type X,
      loads: { dead: 2 kip, live: 3 kip },
    }
  cases:
    - { name: an 8x8, expect: { status: satisfied } }
    - { name: a 4x4, element: { size: 4x4 }, expect: { status: needs-approval } }
    # At 30 min 3.45 in square is left: FcE = 1249 psi and P' = 13 kip.
    - { name: a 6x6 that passes bare, element: { size: 6x6, rating: 30 min }, expect: { status: satisfied } }
    - name: over plywood
      element: { protection: [3 x 5/8 in Type X, 1/2 in plywood] }
      expect: { status: needs-approval }
    - name: built up, and never charred
      element: { builtUp: true }
      expect: { status: needs-approval, routes/nds/enduranceMinutes: 120 }
    - name: built up, and charred
      element: { builtUp: true, protection: 2 x 5/8 in Type X }
      expect: { status: not-satisfied }

# At 2 h from below alone, 1.5 x 6.09 in is left: M' = 2.85 x 900 x 1.1 x 9.27 / 12 = 2,180 lb-ft, against 1,314.
- name: A joist does not last 2 h on the word that its sides are shielded
  clause: IBC 722.7, 2304.11
  element:
    {
      kind: beam,
      product: sawn,
      species: DF-L,
      grade: No.2,
      size: 2x10,
      rating: 2 h,
      exposed: [bottom],
      bracing: continuous,
      spans: 12 ft,
      loads: { dead: 20 plf, live: 53 plf },
    }
  cases:
    - { name: bare, expect: { status: needs-approval } }
    - { name: behind board, element: { protection: 3 x 5/8 in Type X }, expect: { status: needs-approval } }
    - { name: of mass timber size, element: { size: 6x10 }, expect: { status: satisfied } }

- name: A point-supported panel is no one-way strip
  clause: IBC 202
  element: { like: clt-floor, rating: 2 h }
  cases:
    - { name: on beams, element: { role: secondary }, expect: { status: satisfied } }
    - {
        name: on columns,
        element: { role: primary },
        expect: { status: undetermined, routes/nds/missing/*/field: [role] },
      }
    - name: with an analysis
      element: { role: primary, alternativeMethod: { reference: Two-way analysis, rating: 2 h } }
      expect: { status: needs-approval }

# At 2 h about 1.4 in of the top ply is left: M' = 2.85 x 0.85 x 1950 x 3.78 / 12, some 1,500 lb-ft/ft, or 30 psf on 20 ft.
# The panel and 4 in of concrete weigh at least 12.6 + 30 psf.
- name: A dead load under the element's own weight is asked about
  clause: Hand calculation
  element:
    {
      like: clt-floor,
      rating: 2 h,
      topping: { material: concrete, thickness: 4 in },
      plies: whole,
      loads: { dead: 5 psf, live: 20 psf },
    }
  cases:
    - {
        name: where it matters,
        element: { spans: 20 ft },
        expect: { status: undetermined, routes/nds/missing/*/field: [loads.dead] },
      }
    - { name: where it does not, expect: { status: satisfied } }

- name: 2304.10.1 is for Types IV-A to IV-C
  clause: IBC 2304.10.1
  building: { like: office }
  element: { kind: connection, rating: 2 h, cover: { thickness: 4 in, sealed: true } }
  cases:
    - { name: in IV-C, expect: { routes/connection-protection/citation: IBC 2304.10.1 } }
    - name: in V-A
      building: { constructionType: V-A }
      options: { explain: true }
      expect: { routes/connection-protection: { includes: NDS 16.3, excludes: [2304.10.1] } }

- name: A grade that is not known has not failed
  clause: NDS Chapter 16 stops at 2 h
  element: { like: glulam-beam, grade: 24F-X9, species: DF-L, rating: 3 h }
  expect: { status: not-satisfied, routes/nds/remedies: { excludes: [use grade] } }
