# Read from the 2021 IBC.

- name: The separations of flats over shops
  clause: IBC Table 508.4, 420.2, 420.3
  building:
    like: stacked
    constructionType: III-A
    mixedOccupancy: separated
    levels:
      - { story: 1, uses: &shops { occupancy: M, area: 9000 sf } }
      - { story: 2, through: 3, uses: &flats { occupancy: R-2, area: 9000 sf } }
  under: notExamined
  cases:
    - name: are listed with their ratings
      expect:
        occupancy-separations/message: 'The floors between Groups M and R-2, under story 2: 1 h.'
        unit-separations/message:
          {
            includes:
              ['floors between dwelling or sleeping units, under story 3: 1 h', 'on stories 2 and 3: 1 h'],
          }
    - {
        name: higher without NFPA 13,
        building: { sprinklers: NFPA-13R },
        expect: { occupancy-separations/message: { includes: 2 h } },
      }
    - name: and those of 420 alone if not separated
      building: { mixedOccupancy: nonseparated, constructionType: V-B }
      expect:
        {
          occupancy-separations/message: { includes: [dwelling, 30 min] },
          unit-separations/message: { includes: 30 min },
        }
    - name: until a floor serves
      elements: [{ like: clt-floor, id: F, servesAs: occupancy-separation }]
      expect: { occupancy-separations: null, /separations/0/elements: [F] }
    - name: which a wall does not
      elements: [{ like: clt-wall, id: W, servesAs: occupancy-separation }]
      expect: { occupancy-separations/id: occupancy-separations }
    - name: nor a floor of another story
      elements:
        [
          {
            like: clt-floor,
            id: F,
            servesAs: [occupancy-separation, unit-separation],
            separates: [M, R-2],
            onStory: 3,
          },
        ]
      expect:
        { occupancy-separations/id: occupancy-separations, unit-separations/message: { excludes: floors } }
    - name: or they are by others
      byOthers: [{ subject: occupancy-separations, note: Concrete. }]
      expect: { occupancy-separations: null }

- name: Some uses may not adjoin
  clause: IBC Table 508.4
  building:
    like: stacked
    mixedOccupancy: separated
    levels: { story: 1, uses: [*flats, { occupancy: I-1 Condition 1, area: 2000 sf }] }
  columns: [building.sprinklers, findings/mixed-occupancy/status]
  rows:
    - [NFPA-13, null]
    - [NFPA-13R, not-satisfied]
    - [null, undetermined]

- name: Group H is separated, even as an accessory use
  clause: IBC 508.2.4, Table 508.4
  building:
    { like: stacked, levels: { story: 1, uses: [*shops, { occupancy: H-2, area: 200 sf, accessory: true }] } }
  element: { like: partition, servesAs: occupancy-separation }
  expect: { /separations/0/minutes: 120, required/minutes: 120, /findings/area/status: undetermined }

- name: Incidental uses
  clause: IBC Table 509.1, 509.3, 509.4.2
  building: { like: stacked }
  columns: [building.sprinklers, building.levels, findings/incidental-uses/status, separations/*/minutes]
  rows:
    - [none, { story: 1, uses: *shops, incidentalUses: { room: boiler-room, area: 900 sf } }, satisfied, [60]]
    - [
        none,
        { story: 1, uses: *shops, incidentalUses: { room: boiler-room, area: 901 sf } },
        not-satisfied,
        [60],
      ]
    - [
        none,
        { story: 1, uses: *shops, incidentalUses: { room: boiler-room, area: 900 sf, sprinklered: true } },
        satisfied,
        [],
      ]
    - [
        NFPA-13,
        { story: 1, uses: *shops, incidentalUses: { room: boiler-room, area: 900 sf } },
        satisfied,
        [],
      ]
    - [none, { story: 1, uses: *shops, incidentalUses: { room: laundry, area: 100 sf } }, satisfied, []]
    - [none, { story: 1, uses: *shops, incidentalUses: { room: laundry, area: 101 sf } }, satisfied, [60]]
    - [
        none,
        { story: 1, uses: *shops, incidentalUses: { room: incinerator-room, area: 100 sf } },
        not-satisfied,
        [],
      ]
    - [
        NFPA-13,
        { story: 1, uses: *shops, incidentalUses: { room: incinerator-room, area: 100 sf } },
        satisfied,
        [120],
      ]
    - [
        NFPA-13,
        { story: 1, uses: *shops, incidentalUses: { room: storage-room, area: 2000 sf } },
        satisfied,
        [],
      ]
    - [
        NFPA-13,
        {
          story: 1,
          uses: { occupancy: I-2, area: 9000 sf },
          incidentalUses: { room: waste-room, area: 50 sf },
        },
        satisfied,
        [60],
      ]

- name: An element takes the rating of the room that it encloses
  clause: IBC Table 509.1
  building: { like: office, constructionType: V-B }
  element: { like: partition }
  columns: [building, element.encloses, required/minutes]
  rows:
    - [{}, boiler-room, 0]
    - [{ sprinklers: none }, boiler-room, 60]
    - [{ sprinklers: null }, boiler-room, null]
    - [{}, hydrogen-room, 60]
    - [{ occupancy: E }, hydrogen-room, 120]
    - [{ sprinklers: none }, paint-shop, 120]
    - [{ sprinklers: none, occupancy: F-1 }, paint-shop, 0]

- name: What an element's stories settle
  clause: IBC 713.4, Table 601 note g, 508.4.4, 420.3, 510.2
  building:
    like: stacked
    constructionType: V-B
    height: 60 ft
    mixedOccupancy: separated
    levels: [{ story: 1, uses: *shops }, { story: 2, through: 5, uses: *flats }]
  columns: [name, building, element, required/minutes]
  rows:
    - [a shaft of three stories, {}, { like: partition, servesAs: shaft, onStory: 3, throughStory: 5 }, 60]
    - [
        of four,
        {},
        { like: partition, servesAs: shaft, onStory: 2, throughStory: 5, storiesConnected: 2 },
        120,
      ]
    - [one story of a shaft, {}, { like: partition, servesAs: shaft, onStory: 3 }, 120]
    - [a wall under a floor and the roof, { constructionType: IV-HT }, { like: clt-wall, onStory: 4 }, 0]
    - [under two floors and the roof, { constructionType: IV-HT }, { like: clt-wall, onStory: 3 }, 60]
    - [the floor over the shops, {}, { like: clt-floor, onStory: 2 }, 60]
    - [a corridor among the shops, {}, { like: partition, servesAs: corridor, onStory: 1 }, 0]
    - [among the flats, {}, { like: partition, servesAs: corridor, onStory: 2 }, 30]
    - [a podium deck, { podiumStories: 1 }, { kind: floor, product: concrete, onStory: 2 }, 180]
    - [a column in the podium, { podiumStories: 1 }, { kind: column, product: concrete, onStory: 1 }, 180]
    - [a floor in it, { podiumStories: 2 }, { kind: floor, product: concrete, onStory: 2 }, 120]

- name: Stories that count against an element
  clause: IBC 510.2, 508.4.4.1, 420.3
  building:
    like: stacked
    mixedOccupancy: separated
    levels: [{ story: 1, uses: *shops }, { story: 2, through: 3, uses: *flats }]
  element: { like: clt-floor, onStory: 2 }
  cases:
    - { name: bare timber between separated uses, expect: { findings/thermal-barrier/status: not-satisfied } }
    - {
        name: timber as a podium deck,
        building: { podiumStories: 1 },
        expect: { findings/story/status: not-satisfied },
      }
    - {
        name: a story that is not there,
        element: { onStory: 5 },
        expect: { findings/story/missing/*/field: [onStory] },
      }
    - name: between separated uses, whatever else it says that it serves as
      element: { servesAs: unit-separation, separates: [M, R-2] }
      expect: { findings/thermal-barrier/status: not-satisfied }
    - name: a floor between flats that does not say so
      building: { constructionType: V-B }
      element: { onStory: 3, loads: null }
      expect: { findings/reading/missing/*/field: [servesAs] }

- name: The sprinkler thresholds read the levels
  clause: IBC 903.2.1, 903.2.7, 903.2.10, 903.2.11.3
  building: { like: stacked, sprinklers: none, height: 50 ft }
  under: findings/sprinklers
  columns: [building, building.levels, status]
  rows:
    - [
        {},
        [
          { story: 1, through: 3, uses: &offices { occupancy: B, area: 2000 sf } },
          { story: 4, uses: { occupancy: M, area: 2000 sf } },
        ],
        not-satisfied,
      ]
    - [
        {},
        [{ story: 1, uses: { occupancy: M, area: 2000 sf } }, { story: 2, through: 4, uses: *offices }],
        satisfied,
      ]
    - [
        {},
        [{ story: 1, uses: { occupancy: M, area: 12001 sf } }, { story: 2, uses: *offices }],
        not-satisfied,
      ]
    - [{}, &large [{ story: 1, uses: *shops }, { story: 2, through: 3, uses: *offices }], undetermined]
    - [{ mixedOccupancy: nonseparated }, *large, not-satisfied]
    # Group M needs no separation from Group B, so that bounds no fire area. One of 2 h from Group R does.
    - [{ mixedOccupancy: separated }, *large, undetermined]
    - [
        { mixedOccupancy: separated, sprinklers: NFPA-13R, highestFloor: 24 ft },
        [{ story: 1, uses: *shops }, { story: 2, through: 3, uses: *flats }],
        satisfied,
      ]
    - [
        {},
        [
          { story: 1, uses: *offices },
          { story: 2, uses: { occupancy: A-3, area: 900 sf, occupantLoad: 60 } },
        ],
        not-satisfied,
      ]
    - [{}, { story: 1, uses: { occupancy: A-2, area: 2000 sf, occupantLoad: 99 } }, satisfied]
    - [{}, { story: 1, uses: { occupancy: A-2, area: 2000 sf, occupantLoad: 100 } }, not-satisfied]
    - [
        {},
        [
          { story: -1, uses: { occupancy: S-2, area: 2000 sf, use: enclosed-parking } },
          { story: 1, uses: *offices },
        ],
        not-satisfied,
      ]
    - [
        { height: 65 ft, highestFloor: 55 ft },
        { story: 1, through: 5, uses: { occupancy: B, area: 4000 sf, occupantLoad: 29 } },
        satisfied,
      ]
    - [
        { height: 65 ft, highestFloor: 55 ft },
        { story: 1, through: 5, uses: { occupancy: B, area: 4000 sf, occupantLoad: 30 } },
        not-satisfied,
      ]
    - [{ height: 65 ft, highestFloor: 55 ft }, { story: 1, through: 5, uses: *offices }, undetermined]
    # A listed fire area does not speak for a story that it does not reach.
    - [
        { fireAreas: { occupancy: M, area: 2000 sf, story: 1 } },
        { story: 1, through: 4, uses: { occupancy: M, area: 2000 sf } },
        not-satisfied,
      ]

- name: The story heights give the highest floor
  clause: IBC 202, 1705.18
  building:
    { like: stacked, height: 85 ft, levels: { story: 1, through: 7, storyHeight: 12 ft, uses: *offices } }
  columns: [building.firstFloor, conditions/*/rule, inspections/*/rule]
  rows:
    - [3 ft, { lacks: high-rise }, { lacks: inspect-firestops }]
    - [4 ft, { has: high-rise }, { has: inspect-firestops }]

- name: A question about what is given says why
  clause: IBC 903.3.1.2, 903.2.7
  building: { like: office }
  cases:
    - name: a roof below the highest floor
      building:
        { code: IBC-2024, occupancy: R-2, sprinklers: NFPA-13R, highestFloor: 25 ft, roofHeight: 20 ft }
      expect:
        findings/sprinklers/message: { includes: conflicts with the highest floor }
        findings/height/missing/*/field: [building.roofHeight]
    - name: a roof too low for the stories
      building: { stories: 4, height: 50 ft, roofHeight: 12 ft }
      expect: { findings/height/message: { includes: conflicts with 4 stories } }
    - name: fire areas that cover part of the building
      building:
        {
          occupancy: M,
          sprinklers: none,
          totalArea: 16000 sf,
          fireAreas: { occupancy: M, area: 3000 sf, story: 1 },
        }
      expect:
        {
          findings/sprinklers/missing/0/question:
            { includes: "cover only 3,000 sf of the building's 16,000 sf" },
        }

- name: Under 2024 an occupied roof can make a high-rise
  clause: IBC 202
  building:
    like: stacked
    code: IBC-2024
    height: 76 ft
    levels: { story: 1, through: 6, storyHeight: 12 ft, uses: *offices }
    roofUses: { occupancy: B, area: 500 sf }
  cases:
    - {
        name: not at 75 ft,
        building: { firstFloor: 3 ft },
        expect: { conditions/*/rule: { lacks: high-rise-by-roof } },
      }
    - {
        name: above it,
        building: { firstFloor: 4 ft },
        expect: { conditions/*/rule: { has: high-rise-by-roof } },
      }
    - {
        name: with another highest floor,
        building: { firstFloor: 4 ft, highestFloor: 60 ft },
        refused: highestFloor as 64 ft,
      }
    - name: without story heights
      building: { firstFloor: 4 ft, levels: { story: 1, through: 2, uses: *offices } }
      refused: only with the storyHeight
