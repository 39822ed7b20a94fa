# Each time is added by hand from IBC Tables 722.6.2(1), (2) and (5).

- name: Studs add 20 min to their membrane, up to an hour
  clause: IBC 722.6.2
  element: { like: boarded-studs }
  columns: [element.protection, routes/component-additive/enduranceMinutes]
  rows:
    - [1/2 in gypsum, 35]
    - [2 x 3/8 in gypsum, 45]
    - [3/8 in gypsum + 1/2 in gypsum, 55]
    - [2 x 1/2 in gypsum, 60]
    - [3 x 3/8 in gypsum, 55]
    - [15.9 mm gypsum, 50]
    - [3/8 in Type X, 30]
    - [7/16 in OSB + 1/4 in gypsum, 25]
    - [3/4 in plywood, 35]
    - [2 x 5/8 in Type X, 60]
  cases:
    - name: a tested protection is no listed membrane
      element:
        protection: null
        testedProtection: { material: Mineral wool board, time: 60 min, report: Example 1 }
      expect:
        routes/component-additive: { status: not-satisfied, warnings/*/message: { includes: earns no time } }
    - name: each component is a step
      element: { insulation: { like: rock-wool } }
      options: { explain: true }
      expect: { routes/component-additive/steps/*/result: [40, 20, 15, 75, 60] }

- name: Light frame that lasts an hour
  clause: IBC 722.6.2
  element: { like: boarded-studs }
  expect: { routes/component-additive: { status: satisfied, missing: [] } }
  cases:
    - name: an ordinary wall
    - name: studs with regular board and insulation
      element: { protection: 5/8 in gypsum, insulation: { like: rock-wool } }
    - name: insulation that is not needed, and not described
      element: { insulation: { material: cellulose } }
    - name: a floor under a 15 min membrane
      element: { like: boarded-joists, sheathing: 23/32 in }
    - name: a floor with listed flooring
      element: { like: boarded-joists, sheathing: 15/32 in, finish: wood flooring }
    - name: a roof on boards
      element:
        { like: boarded-joists, kind: roof, sheathing: 3/4 in, sheathingMaterial: T&G, finish: roofing }
    - name: a distant wall clad in panel alone
      element: { exterior: true, fireSeparationDistance: 20 ft, sheathing: 3/8 in }
    - name: a distant wall with gypsum and brick
      element:
        { exterior: true, fireSeparationDistance: 20 ft, exteriorProtection: 1/2 in gypsum, finish: brick }
    - name: an exterior wall with two good faces
      element: { exterior: true, exteriorProtection: 5/8 in Type X }

- name: Light frame that does not, and why
  clause: IBC 722.6.1, 722.6.2
  element: { like: boarded-studs }
  under: routes/component-additive
  expect: { status: not-satisfied }
  columns: [element, reasons/*/message]
  rows:
    - [{ rating: 2 h, protection: 3 x 5/8 in Type X }, { includes: above 1 h }]
    - [{ spacing: 24 in }, { includes: 16 in (406 mm) on center }]
    - [{ size: 2x3 }, { includes: nominal 2x4 }]
    - [{ otherFace: 1/2 in gypsum }, { includes: 15 + 20 = 35 }]
    - [{ protection: none, insulation: { like: rock-wool }, rating: 30 min }, { includes: no membrane }]
    - [{ protection: 5/8 in gypsum, insulation: { like: rock-wool, density: 2 pcf } }, { includes: = 50 }]
    - [{ like: boarded-joists, sheathing: 15/32 in, finish: none }, { includes: listed deck }]
    - [{ like: boarded-joists, kind: roof, sheathing: 1/2 in, finish: hardwood }, { includes: listed deck }]
    - [{ exterior: true, fireSeparationDistance: 10 ft, exteriorProtection: 1/2 in OSB }, { includes: = 30 }]
  cases:
    - name: thin joists
      element: { like: boarded-joists, size: null, width: 1-1/4 in, depth: 9-1/4 in, sheathing: 23/32 in }
      expect: { reasons/*/message: { includes: at least 2 in nominal } }
    - name: insulated joists
      element:
        {
          like: boarded-joists,
          sheathing: 3/4 in,
          protection: 5/8 in Type X,
          insulation: { like: rock-wool },
        }
      expect: { reasons/*/message: { includes: = 50 } }
    - name: a distant wall with no sheathing
      element: { exterior: true, fireSeparationDistance: 20 ft, sheathing: 0 in, finish: stucco }
      expect: { reasons/*/message: { includes: listed sheathing } }

- name: What the sum depends on is asked for
  clause: IBC 722.6.2
  element: { like: boarded-studs }
  under: routes/component-additive
  expect: { status: undetermined }
  columns: [element, missing/*/field]
  rows:
    - [{ spacing: null, size: null }, [spacing, size]]
    - [{ protection: 5/8 in gypsum, insulation: { material: fiberglass } }, [insulation.density]]
    - [{ like: boarded-joists }, [sheathing, finish]]
    - [{ like: boarded-joists, sheathing: 1/2 in }, [finish]]
    - [{ exterior: true, fireSeparationDistance: 20 ft }, [sheathing, finish]]
    - [{ exterior: true, fireSeparationDistance: 5 ft, sheathing: 1/2 in }, [exteriorProtection]]
    - [{ exterior: true, exteriorProtection: 1/2 in gypsum }, [fireSeparationDistance]]
