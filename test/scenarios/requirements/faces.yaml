- name: Each face of an interior wall needs its protection
  clause: IBC 602.4.1.2, 602.4.3.6
  building: { like: office }
  element: { like: clt-wall, servesAs: shaft, exterior: false, protection: 5/8 in Type X }
  cases:
    - name: one face stated
      expect:
        { status: satisfied, findings/protection/conditions/*/rule: { includes: protection-both-faces } }
    - { name: both stated, element: { otherFace: 5/8 in Type X }, expect: { status: satisfied } }
    - { name: one bare, element: { otherFace: none }, expect: { findings/protection/status: not-satisfied } }
    - name: one thinner
      element: { otherFace: 1/2 in Type X }
      expect: { findings/protection: { status: not-satisfied, figures/provided/quantity: 25 } }
    - name: bare under the other name
      element: { exteriorProtection: none, otherFace: 5/8 in Type X }
      expect: { findings/protection/status: not-satisfied }
    - name: sheathing under the board
      element: { sheathing: 1/2 in }
      expect: { findings/protection/status: needs-approval }

- name: A Type IV-B wall that is bare on one face is exposed
  clause: IBC 602.4.2.2.2
  building: { like: office, constructionType: IV-B }
  element: { like: clt-wall, protection: 2 x 5/8 in Type X, otherFace: none }
  expect: { status: undetermined, findings/protection/missing/*/field: [spaces] }

- name: The outside of a Type IV-HT CLT wall is covered
  clause: IBC 602.4.4.2
  building: { like: office, constructionType: IV-HT }
  element: { like: clt-wall, exterior: true, fireSeparationDistance: 35 ft }
  cases:
    - name: not stated
      expect: { status: satisfied, findings/material/conditions/*/rule: [clt-exterior-wall-cover] }
    - { name: bare, element: { exteriorProtection: none }, expect: { status: not-satisfied } }
    - { name: bare by otherFace, element: { otherFace: none }, expect: { status: not-satisfied } }
    - { name: thin board, element: { exteriorProtection: 3/8 in gypsum }, expect: { status: not-satisfied } }
    - { name: board, element: { exteriorProtection: 1/2 in gypsum }, expect: { status: satisfied } }
    - { name: stucco, element: { exteriorProtection: none, finish: stucco }, expect: { status: satisfied } }
    - name: plywood
      element: { exteriorProtection: 15/32 in plywood }
      expect: { status: undetermined, findings/exterior-protection/missing/*/field: [exteriorProtection] }
    - {
        name: treated plywood,
        element: { exteriorProtection: 15/32 in FRT plywood },
        expect: { status: satisfied },
      }
    - {
        name: thin treated plywood,
        element: { exteriorProtection: 3/8 in FRT plywood },
        expect: { status: not-satisfied },
      }

- name: The cladding of Types IV-A to IV-C is noncombustible
  clause: IBC 602.4.3.1
  building: { like: office }
  element: { like: clt-wall, fireSeparationDistance: 35 ft, exteriorProtection: 5/8 in Type X }
  cases:
    - { name: brick, element: { finish: brick }, expect: { status: satisfied } }
    - { name: wood siding, element: { finish: lumber-siding }, expect: { status: not-satisfied } }
    - { name: panels, element: { finish: panel-siding }, expect: { status: needs-approval } }
    - name: plywood over the board
      element: { exteriorProtection: [1/2 in plywood, 5/8 in Type X] }
      expect: { status: not-satisfied }

- name: An outside face that is not stated has the 40 min that the drawings are told to give it
  clause: IBC 602.4.2.1
  building: { like: office, constructionType: IV-B }
  element: { like: clt-wall, fireSeparationDistance: 35 ft, protection: 2 x 5/8 in Type X }
  expect: { findings/exterior-protection: { status: satisfied, message: { includes: has 40 min } } }

- name: A Type IV-HT member outside the wall needs 20 ft
  clause: IBC 602.4.4.2, 602.4.4.4
  building: { like: office, constructionType: IV-HT }
  element: { like: glulam-column, exterior: true, fireSeparationDistance: 19 ft }
  cases:
    - { name: not said, expect: { status: undetermined, findings/material/missing/*/field: [integral] } }
    - { name: outside, element: { integral: false }, expect: { status: not-satisfied } }
    - { name: within the wall, element: { integral: true }, expect: { status: satisfied } }
    - { name: covered, element: { protection: 5/8 in Type X }, expect: { status: satisfied } }
    - {
        name: far enough,
        element: { integral: false, fireSeparationDistance: 20 ft },
        expect: { status: satisfied },
      }

- name: A floor between occupancies has a thermal barrier on top too
  clause: IBC 508.4.4.1
  building: { like: office, occupancy: [B, A-2] }
  element: { like: clt-floor, servesAs: occupancy-separation, protection: 1/2 in gypsum }
  cases:
    - { name: concrete, expect: { findings/thermal-barrier/status: satisfied } }
    - { name: bare, element: { topping: none }, expect: { findings/thermal-barrier/status: not-satisfied } }
    - name: wood
      element: { topping: { material: wood, thickness: 3/4 in } }
      expect: { findings/thermal-barrier/status: not-satisfied }
    - name: thin
      element: { topping: { material: gypsum-board, thickness: 3/8 in } }
      expect: { findings/thermal-barrier/status: not-satisfied }
    - name: another material
      element: { topping: { material: other, thickness: 1 in } }
      expect: { findings/thermal-barrier/status: needs-approval }

- name: A wall's thermal barrier
  clause: IBC 508.4.4.1, 509.4.1.1
  building: { like: office, occupancy: [B, A-2] }
  element: { like: clt-wall, protection: 1/2 in gypsum, otherFace: none }
  cases:
    - name: between occupancies, on both faces
      element: { servesAs: occupancy-separation }
      expect: { findings/thermal-barrier/status: not-satisfied }
    - name: at an incidental use, toward the room
      element: { servesAs: incidental-use-separation, rating: 1 h }
      expect: { findings/thermal-barrier/status: satisfied }

- name: A concealed space in Type IV-HT is protected as the file says
  clause: IBC 602.4.4.3
  building: { like: office, constructionType: IV-HT }
  element: { like: clt-floor, concealed: true, concealedProtection: type-x }
  cases:
    - { name: lined, expect: { status: satisfied } }
    - { name: lined thinly, element: { protection: 1/2 in Type X }, expect: { status: not-satisfied } }
    - {
        name: lined with regular board,
        element: { protection: 5/8 in gypsum },
        expect: { status: not-satisfied },
      }
    - { name: bare after all, element: { protection: none }, expect: { status: not-satisfied } }
    - name: filled with cellulose
      element: { concealedProtection: insulation, insulation: { material: cellulose } }
      expect: { status: not-satisfied }
    - name: unprotected, and not said to be concealed
      element: { concealed: null, concealedProtection: none }
      expect: { status: undetermined, findings/concealed-space/missing/*/field: [concealed] }

- name: A heavy timber roof outside Type IV protects its concealed space
  clause: IBC Table 601 note c, 2304.11.4, 602.4.4.3
  building: { like: office, constructionType: III-A }
  element:
    kind: roof
    product: decking
    size: 2x6
    species: DF-L
    grade: Select
    joint: { type: tongue-and-groove }
    spans: 6 ft
    loads: { dead: 20 psf, snow: 30 psf }
    topping: none
    concealed: true
  cases:
    - {
        name: not said,
        expect: { status: undetermined, routes/heavy-timber/missing/*/field: [concealedProtection] },
      }
    - {
        name: unprotected,
        element: { concealedProtection: none },
        expect: { routes/heavy-timber/status: not-satisfied },
      }
    - { name: sprinklered, element: { concealedProtection: sprinklers }, expect: { status: satisfied } }
    - name: in Type II
      building: { constructionType: II-B }
      element: { concealedProtection: none }
      expect: { findings/concealed-space/status: not-satisfied }
    - name: a roof that lasts the hour needs no note c
      element:
        {
          like: clt-roof,
          product: clt,
          size: null,
          species: null,
          grade: E1,
          joint: { type: spline, gap: 1/16 in, sealed: true },
          concealedProtection: none,
        }
      expect: { status: satisfied, recommended: nds }

- name: No untreated wood is Class A
  clause: IBC 803.3, Table 803.13
  building: { like: office, constructionType: III-B, sprinklers: none, stories: 3 }
  element: { like: clt-wall, servesAs: exit-stair }
  cases:
    - {
        name: bare,
        expect: { status: undetermined, findings/interior-finish/missing/*/field: [finishClass] },
      }
    - { name: coated, element: { finishClass: A }, expect: { status: satisfied } }
    - { name: covered, element: { protection: 5/8 in Type X }, expect: { status: satisfied } }
    - {
        name: bare on one face,
        element: { protection: 5/8 in Type X, otherFace: none },
        expect: { status: undetermined },
      }
    - {
        name: faced with plywood,
        element: { protection: [1/2 in plywood, 5/8 in Type X] },
        expect: { status: undetermined },
      }
    - {
        name: a stated class,
        element: { protection: 5/8 in Type X, finishClass: C },
        expect: { status: not-satisfied },
      }

- name: A Type IV-B member that lies against a ceiling or wall counts as exposed area
  clause: IBC 602.4.2.2.2
  building: { like: office, constructionType: IV-B }
  element: { like: glulam-beam }
  elements: [{ id: F, like: clt-floor, protection: 2 x 5/8 in Type X }]
  cases:
    - {
        name: a beam under a deck,
        expect: { status: undetermined, findings/protection/missing/*/field: [spaces] },
      }
    - name: with its area declared
      spaces: [{ id: A, floorArea: 1000 sf, exposedCeiling: 100 sf, exposedWall: 0 sf }]
      expect: { status: satisfied, findings/protection/assumptions/*/rule: { includes: assume-attached } }
    - { name: stated to stand free, element: { integral: false }, expect: { status: satisfied } }
    - {
        name: but carrying the floor,
        element: { integral: false, carries: F },
        expect: { status: undetermined },
      }
    - name: open on four faces
      element: { exposed: [top, bottom, left, right], width: 12-1/4 in }
      expect: { status: satisfied }

- name: Joints of rated mass timber are sealed
  clause: IBC 703.7
  building: { like: office }
  element: { like: clt-wall, joint: { type: spline, gap: 1/16 in, sealed: false } }
  cases:
    - { name: unsealed, expect: { findings/sealing/status: not-satisfied } }
    - name: by a listing
      element: { certifiedDesign: { reference: Listed design 1, rating: 2 h } }
      expect: { findings/sealing/status: needs-approval }
    - name: as tested
      tests: [{ id: T, kind: wall, joint: { sealed: false } }]
      element: { testsReviewed: T }
      expect: { findings/sealing: null }
    - { name: outside Type IV, building: { constructionType: V-A }, expect: { findings/sealing: null } }
