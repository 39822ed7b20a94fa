- name: An amendment is printed in words
  clause: IBC Tables 504.4, 601, 705.5 and 1020.2
  building: { like: office }
  cases:
    - name: stories
      amendments: [{ provision: Table 504.4 B S IV-C, value: 10, citation: City Code 9-1 }]
      expect:
        amendments/0/message: The entry of IBC Table 504.4 (stories above grade plane) for Group B with NFPA 13 sprinklers in Type IV-C is amended to 10 stories; the model code has 9 stories.
    - name: a rating
      amendments: [{ provision: Table 601 primary-frame IV-B, value: 3 h, citation: City Code 9-2 }]
      expect: { amendments/0/message: { includes: for the primary frame in Type IV-B is amended to 3 h } }
    - name: a distance
      amendments: [{ provision: Table 705.5 M 10 to 30 ft IV-C, value: 2 h, citation: City Code 9-3 }]
      expect: { amendments/0/message: { includes: for Group M at 10 to 30 ft in Type IV-C } }
    - name: a corridor
      amendments: [{ provision: Table 1020.2 R-2 NFPA-13, value: 1 h, citation: City Code 9-4 }]
      expect: { amendments/0/message: { includes: for Group R-2 with NFPA 13 sprinklers } }

- name: What was read of the 2024 edition is confirmed, and the rest is not
  clause: IBC 2024 713.4, Table 601
  building: { like: office, code: IBC-2024, constructionType: V-A, stories: 4, height: 50 ft }
  element: { like: clt-wall, servesAs: shaft }
  expect:
    required/reasons/shaft-tall/unconfirmed: null
    required/reasons/row-interior-bearing-wall/unconfirmed: true

- name: Timber of more than six stories is protected as it goes up
  clause: IFC Chapter 33
  building: { like: office, height: 84 ft }
  cases:
    - name: seven stories
      building: { stories: 7 }
      expect:
        {
          conditions/construction-protection/unconfirmed: true,
          conditions/construction-standpipes/routine: true,
        }
    - { name: six, building: { stories: 6 }, expect: { conditions/construction-protection: null } }
    - name: and kept so
      building: { constructionType: IV-B }
      expect: { conditions/protection-upkeep/citation: IFC 701.6 }

# Bare for 1 h, a 12x12 keeps 7.9 x 7.9 in: 2.85 x 7.9 x 7.9^2 / 6 / 12 = 19.52 lb-ft for each psi of Fb.
- name: The further rows of Table 4D
  clause: NDS Supplement Table 4D
  element:
    { like: glulam-beam, product: sawn, width: 11-1/2 in, depth: 11-1/2 in, exposed: null, rating: 1 h }
  cases:
    - name: 'Fb 850'
      element: { species: DF-L, grade: No.2 Dense }
      expect: { routes/nds/checks/bending/capacity: { near: 16590, within: 0.5% } }
    - name: 'Fb 750'
      element: { species: redwood, grade: '#2' }
      expect: { routes/nds/checks/bending/capacity: { near: 14640, within: 0.5% } }
    - name: 'Fb 2100'
      element: { species: SYP, grade: Dense Select Structural 86 }
      expect: { routes/nds/checks/bending/capacity: { near: 40990, within: 0.5% } }

# At 30 min a layer, two give 60 of the 80 min, and leave the timber 120 - 60 = 60 min.
- name: A city changes the time of gypsum board
  clause: IBC Table 722.7.1(2)
  building: { like: office, constructionType: IV-A }
  amendments: [{ provision: Table 722.7.1(2) 5/8 in Type X, value: 30 min, citation: City Code 7-2 }]
  element: { like: clt-floor, protection: 2 x 5/8 in Type X }
  cases:
    - name: two layers fall short
      expect:
        findings/protection: { status: not-satisfied, figures/provided/quantity: 60 }
        routes/nds: { timberMinutes: 60, assumptions: { includes: amended by City Code 7-2 } }
        /amendments/0/message: { includes: 5/8 in Type X gypsum board is amended to 30 min }
    - { name: three do not, element: { protection: 3 x 5/8 in Type X }, expect: { status: satisfied } }
    - name: the thinner board keeps its time
      element: { protection: 4 x 1/2 in Type X }
      expect: { routes/nds/protectionMinutes: 100 }
    - name: a remedy counts the same
      element: { protection: none, layup: 3 x 1-3/8 in, spans: 6 ft }
      expect: { routes/nds/remedies/0/change/protection: 3 x 5/8 in Type X }
    - name: on a wall's second face
      element: { like: clt-wall, protection: 4 x 5/8 in Type X, otherFace: 3 x 5/8 in Type X }
      expect: { findings/protection/figures/provided/quantity: 90 }

# 1,000 sf of standing room holds 200, under the 300 of 510.2.
- name: An occupant load that is bounded by area says that the figure is unconfirmed
  clause: IBC 510.2, Table 1004.5
  building:
    code: IBC-2021
    constructionType: III-A
    sprinklers: NFPA-13
    height: 50 ft
    podiumStories: 1
    levels:
      - { story: 1, uses: [{ occupancy: M, area: 8000 sf }] }
      - { story: 2, uses: [{ occupancy: B, area: 7000 sf }, { occupancy: A-3, area: 1000 sf }] }
  expect: { findings/podium/status: satisfied, conditions/assembly-load-from-area/unconfirmed: true }

- name: Type C board earns the time of Type X, and says what that rests on
  clause: IBC Table 722.7.1(2); ASTM C1396
  element: { like: glulam-beam, rating: 2 h, protection: 5/8 in Type C }
  expect: { routes/nds: { protectionMinutes: 40, conditions: { includes: also labeled Type X } } }
