# Read from the 2021 IBC, with the sums by hand. Stories with NFPA 13: IV-C allows R-2 on 8, M and A-3 on 6, S-2 on 5;
# III-B allows B on 4 and A on 3. Areas of several stories with NFPA 13 in III-B: A-2 28,500 sf, B 57,000 sf.

- name: Flats over shops
  clause: IBC 508.3.2, 508.4.3, Table 504.4
  building:
    like: stacked
    height: 84 ft
    levels:
      - { story: 1, uses: { occupancy: M, area: 10000 sf } }
      - { story: 2, through: 8, uses: { occupancy: R-2, area: 10000 sf } }
  under: findings/stories
  cases:
    - name: separated
      building: { mixedOccupancy: separated }
      expect: { status: satisfied, /status: satisfied, /conditions/*/rule: { has: uses-kept-separate } }
    - name: not separated, with the ways out
      building: { mixedOccupancy: nonseparated }
      expect:
        { status: not-satisfied, message: { includes: [Separating the uses, podium up to story 1, IV-B] } }
    - name: not said
      expect:
        { status: undetermined, missing/*/field: [building.mixedOccupancy], /findings/area/status: satisfied }
    - {
        name: not asked where they pass unseparated,
        building: { constructionType: IV-B },
        expect: { status: satisfied },
      }
    - {
        name: nor where they fail separated,
        building: { constructionType: IV-HT },
        expect: { status: not-satisfied },
      }
    - name: with the shops on a podium
      building: { podiumStories: 1 }
      expect: { status: satisfied, figures/actual/quantity: 7, /levels/0/podium: true }

- name: Without levels, a relief is named and not taken
  clause: IBC 508.3.2, 508.4
  building: { like: office, occupancy: [R-2, M], stories: 8, height: 84 ft }
  under: findings/stories
  cases:
    - { name: as released, expect: { status: not-satisfied, message: { includes: building.levels } } }
    - name: said to be separated
      building: { mixedOccupancy: separated }
      expect:
        {
          missing/*/field: [building.levels],
          /notExamined/occupancy-separations/message: { includes: separation },
        }
    - name: with a separation in the file
      elements: [{ like: clt-floor, id: F, servesAs: occupancy-separation }]
      expect: { status: undetermined }
    - name: but too tall for any of its uses
      building: { mixedOccupancy: separated, stories: 9 }
      expect: { status: not-satisfied }

- name: Separated offices and shops
  clause: IBC 508.4
  building: { like: office, occupancy: [B, M], mixedOccupancy: separated }
  expect: { notExamined/occupancy-separations/citation: IBC 508.4 }

- name: The ratios of separated uses are summed on each story
  clause: IBC 508.4.2
  building: { like: stacked, constructionType: III-B, mixedOccupancy: separated }
  under: findings/area
  within: 0.0001
  columns: [building.levels, status, ratio]
  rows:
    # 14,250 / 28,500 + 28,500 / 57,000
    - [
        {
          story: 1,
          through: 2,
          uses: [{ occupancy: A-2, area: 14250 sf }, { occupancy: B, area: 28500 sf }],
        },
        satisfied,
        1,
      ]
    - [
        {
          story: 1,
          through: 2,
          uses: [{ occupancy: A-2, area: 14250 sf }, { occupancy: B, area: 28557 sf }],
        },
        not-satisfied,
        1.001,
      ]
    # An accessory use counts toward the main use that is allowed least: (9,000 + 2,400) / 28,500 + 19,000 / 57,000
    - - story: 1
        through: 2
        uses:
          [
            { occupancy: A-2, area: 9000 sf },
            { occupancy: B, area: 19000 sf },
            { occupancy: S-2, area: 2400 sf, accessory: true },
          ]
      - satisfied
      - 0.73333

- name: And over the stories, to three
  clause: IBC 506.2.2
  building: { like: stacked, constructionType: III-B, mixedOccupancy: separated, height: 55 ft }
  under: findings/area
  cases:
    - name: 0.75 on each of four
      building:
        levels:
          [
            { story: 1, uses: { occupancy: A-2, area: 21375 sf } },
            { story: 2, through: 4, uses: { occupancy: B, area: 42750 sf } },
          ]
      expect: { status: satisfied, figures/ratioSum/quantity: 3, /areaCalculation/-1/result: 3.00 ≤ 3 }
    - name: more, which opens with the total
      building:
        levels:
          [
            { story: 1, uses: { occupancy: A-2, area: 22800 sf } },
            { story: 2, through: 4, uses: { occupancy: B, area: 42750 sf } },
          ]
      expect:
        {
          status: not-satisfied,
          message: { includes: 'The ratios of all stories sum to 3.05, of 3 allowed. No one story' },
        }
    - name: or four with NFPA 13R # V-A without credit: M 14,000 sf, R-2 12,000 sf
      building:
        constructionType: V-A
        sprinklers: NFPA-13R
        levels:
          [
            { story: 1, uses: { occupancy: M, area: 14000 sf } },
            { story: 2, through: 4, uses: { occupancy: R-2, area: 12000 sf } },
          ]
      expect: { status: satisfied }

- name: A failure of area names what would lift it
  clause: IBC 506.2, 506.3 # V-A offices: 18,000 sf unsprinklered, 54,000 sf with NFPA 13, 162,000 sf in all
  building: { like: office, constructionType: V-A, stories: 4, height: 50 ft, storyArea: 45000 sf }
  under: findings/area
  cases:
    - name: the total
      expect:
        {
          message:
            { includes: ['All stories come to 180,000 sf', open frontage, III-A], excludes: largest story },
        }
    - name: sprinklers
      building: { stories: 3, sprinklers: none }
      expect: { message: { includes: NFPA 13 sprinklers throughout would } }

- name: A separated use rises only to its own height
  clause: IBC 508.4.3, Table 504.3 # IV-B with NFPA 13: I-2 65 ft, B 180 ft
  building: { like: stacked, constructionType: IV-B, mixedOccupancy: separated, height: 100 ft }
  under: findings/height
  columns: [building.levels, status]
  rows:
    - [
        [
          { story: 1, through: 4, uses: &ward { occupancy: I-2, area: 9000 sf } },
          { story: 5, through: 8, uses: &offices { occupancy: B, area: 9000 sf } },
        ],
        undetermined,
      ]
    - [
        [{ story: 1, through: 4, uses: *ward }, { story: 5, through: 8, storyHeight: 10 ft, uses: *offices }],
        satisfied,
      ]
    - [
        [{ story: 1, through: 4, uses: *ward }, { story: 5, through: 8, storyHeight: 8 ft, uses: *offices }],
        not-satisfied,
      ]
    - [[{ story: 1, uses: *ward }, { story: 2, through: 8, uses: *offices }], satisfied] # seven stories take 49 ft at least

- name: An accessory use follows the main one
  clause: IBC 508.2.3
  building: { like: stacked, constructionType: III-B, height: 55 ft }
  under: findings/stories
  columns: [building.levels, status, message]
  rows:
    - [
        {
          story: 1,
          through: 4,
          uses: [{ occupancy: B, area: 9000 sf }, { occupancy: A-3, area: 1000 sf, accessory: true }],
        },
        satisfied,
        { includes: Group B },
      ]
    - [
        {
          story: 1,
          through: 4,
          uses: [{ occupancy: B, area: 8999 sf }, { occupancy: A-3, area: 1001 sf, accessory: true }],
        },
        not-satisfied,
        { includes: counts as a main use },
      ]
    - [
        { story: 1, through: 4, uses: [{ occupancy: B, area: 9000 sf }, { occupancy: A-3, area: 1000 sf }] },
        not-satisfied,
        { includes: mark them accessory },
      ]
    # They count together.
    - - story: 1
        through: 4
        uses:
          [
            { occupancy: B, area: 8800 sf },
            { occupancy: A-3, area: 600 sf, accessory: true },
            { occupancy: S-1, area: 600 sf, accessory: true },
          ]
      - not-satisfied
      - { includes: 12% }
    # A-3 may have 9,500 sf unsprinklered.
    - [
        {
          story: 1,
          through: 4,
          uses: [{ occupancy: B, area: 99000 sf }, { occupancy: A-3, area: 9501 sf, accessory: true }],
        },
        not-satisfied,
        { includes: larger than its unsprinklered area },
      ]

- name: Basements stay out of the area up to that of a one-story building
  clause: IBC 506.1.3 # V-A offices with NFPA 13: 72,000 sf on one story, 54,000 sf on several
  building: { like: stacked, constructionType: V-A }
  under: findings/area
  columns: [building.levels, status]
  rows:
    - [
        [
          { story: -1, uses: { occupancy: B, area: 72000 sf } },
          &full { story: 1, through: 3, uses: { occupancy: B, area: 54000 sf } },
        ],
        satisfied,
      ]
    - [[{ story: -1, through: -2, uses: { occupancy: B, area: 36001 sf } }, *full], not-satisfied]
    # Counted: 80,000 + 3 x 20,000 of 162,000
    - [
        [
          { story: -2, through: -1, uses: { occupancy: B, area: 40000 sf } },
          { story: 1, through: 3, uses: { occupancy: B, area: 20000 sf } },
        ],
        satisfied,
      ]

- name: A mezzanine is a share of its room
  clause: IBC 505.2.1, 505.2.1.1, 505.2.3
  building: { like: stacked }
  under: findings/mezzanines
  columns: [building, building.levels, status]
  rows:
    - [
        {},
        {
          story: 1,
          uses: &hall { occupancy: B, area: 9000 sf },
          mezzanines: { occupancy: B, area: 2000 sf, roomArea: 6000 sf },
        },
        satisfied,
      ]
    - [
        {},
        &over { story: 1, uses: *hall, mezzanines: { occupancy: B, area: 2001 sf, roomArea: 6000 sf } },
        not-satisfied,
      ]
    - [{ constructionType: II-B }, *over, undetermined]
    - [{ constructionType: II-B, voiceAlarm: true }, *over, satisfied]
    - [{}, { story: 1, uses: *hall, mezzanines: { occupancy: B, area: 2000 sf } }, undetermined]
    - [{}, { story: 1, uses: *hall, mezzanines: { occupancy: B, area: 3001 sf } }, not-satisfied]
    - [
        {},
        {
          story: 1,
          uses: *hall,
          mezzanines: { occupancy: B, area: 2000 sf, roomArea: 6000 sf, platformArea: 2001 sf },
        },
        not-satisfied,
      ]
    - [
        {},
        {
          story: 1,
          uses: *hall,
          mezzanines:
            {
              occupancy: B,
              area: 2000 sf,
              roomArea: 6000 sf,
              enclosedArea: 201 sf,
              occupantLoad: 11,
              exits: 1,
            },
        },
        not-satisfied,
      ]
    - [
        {},
        {
          story: 1,
          uses: *hall,
          mezzanines: { occupancy: B, area: 2000 sf, roomArea: 6000 sf, enclosedArea: 201 sf, exits: 2 },
        },
        satisfied,
      ]
    - [
        {},
        {
          story: 1,
          uses: &flats { occupancy: R-2, area: 9000 sf },
          mezzanines: { occupancy: R-2, area: 300 sf, roomArea: 600 sf, inDwellingUnit: true },
        },
        satisfied,
      ]
    - [
        {},
        {
          story: 1,
          uses: *flats,
          mezzanines: { occupancy: R-2, area: 301 sf, roomArea: 600 sf, inDwellingUnit: true },
        },
        not-satisfied,
      ]

- name: A mezzanine adds to the fire area, and not to the building area
  clause: IBC 505.2, 903.2.7
  building:
    like: stacked
    sprinklers: none
    levels:
      {
        story: 1,
        uses: { occupancy: M, area: 10000 sf },
        mezzanines: { occupancy: M, area: 2001 sf, roomArea: 10000 sf },
      }
  expect: { findings/area/figures/actual/quantity: 10000, findings/sprinklers/status: not-satisfied }

- name: An occupied roof
  clause: IBC 503.1.4, 903.2.1.6 # III-A allows A-3 on 3 stories unsprinklered, and on 4 with NFPA 13
  building:
    {
      like: office,
      constructionType: III-A,
      stories: 5,
      height: 55 ft,
      roofUses: { occupancy: A-3, area: 1500 sf, occupantLoad: 300 },
    }
  under: findings
  cases:
    - name: may hold any use with sprinklers and notification
      expect:
        {
          stories/status: satisfied,
          stories/conditions/*/rule: [sprinklered-roof-use],
          /conditions/*/rule: [roof-use-enclosures],
        }
    - { name: but not without, building: { sprinklers: none }, expect: { stories/status: not-satisfied } }
    - {
        name: nor with NFPA 13R in offices,
        building: { sprinklers: NFPA-13R },
        expect: { stories/status: not-satisfied },
      }
    - {
        name: which is asked,
        building: { sprinklers: null },
        expect: { stories/missing/*/field: [building.sprinklers] },
      }
    - name: unless the story below could hold it
      building: { sprinklers: none, stories: 3 }
      expect: { stories/status: satisfied, stories/conditions: [], sprinklers/status: satisfied }
    - name: a crowd calls for sprinklers
      building:
        { sprinklers: none, stories: 3, roofUses: { occupancy: A-2, area: 1600 sf, occupantLoad: 101 } }
      expect: { sprinklers/status: not-satisfied }
    - name: its deck is not a roof with only roof loads
      elements: [{ like: clt-roof, id: R, loads: { dead: 30 psf, roofLive: 20 psf } }]
      expect: { /notExamined/roof/message: { includes: occupied roof } }
    - name: but may be a floor above the top story
      elements:
        [
          { like: clt-roof, id: R, loads: { dead: 30 psf, roofLive: 20 psf } },
          { like: clt-floor, id: F, onStory: 6 },
        ]
      expect: { /notExamined/roof: null }

- name: The uses of a podium are its own
  clause: IBC 510.2
  building: { like: stacked, podiumStories: 1 }
  columns: [building, building.levels, findings/podium/status, status]
  rows:
    - [
        {},
        [
          { story: 1, uses: { occupancy: E, area: 900000 sf } },
          &upper { story: 2, uses: { occupancy: B, area: 9000 sf } },
        ],
        satisfied,
        satisfied,
      ]
    - [{}, [{ story: 1, uses: { occupancy: H-3, area: 9000 sf } }, *upper], not-satisfied, not-satisfied]
    - [
        { sprinklers: none, podiumSprinklers: NFPA-13 },
        [{ story: 1, uses: *flats }, *upper],
        satisfied,
        not-satisfied,
      ]
    - [
        {},
        [
          &base { story: 1, uses: *hall },
          { story: 2, uses: { occupancy: A-3, area: 9000 sf, occupantLoad: 300 } },
        ],
        not-satisfied,
        not-satisfied,
      ]
    - [{}, [*base, { story: 2, uses: { occupancy: A-3, area: 9000 sf } }], undetermined, undetermined]
    - [
        { code: IBC-2024 },
        [*base, { story: 2, uses: { occupancy: A-3, area: 9000 sf } }],
        satisfied,
        satisfied,
      ]

- name: Each tower on a podium is a building
  clause: IBC 510.9 # V-A with NFPA 13 allows R-2 36,000 sf a story
  building: { like: stacked, constructionType: V-A, podiumStories: 1, height: 50 ft }
  under: findings/area
  columns: [building.levels, status, message]
  rows:
    - [
        [
          *base,
          {
            story: 2,
            through: 4,
            uses:
              [
                &east { occupancy: R-2, area: 36000 sf, tower: East },
                { occupancy: R-2, area: 30000 sf, tower: West },
              ],
          },
        ],
        satisfied,
        { includes: Tower East },
      ]
    - [
        [*base, { story: 2, through: 4, uses: [*east, { occupancy: R-2, area: 36001 sf, tower: West }] }],
        not-satisfied,
        { includes: Tower West },
      ]

- name: Levels that cannot be right are refused
  clause: IBC 202
  building: { like: stacked, levels: [*base, *upper] }
  cases:
    - {
        name: an overlap,
        building: { levels: [{ story: 1, through: 2, uses: *hall }, *upper] },
        refused: story 2 is given twice,
      }
    - { name: a gap, building: { levels: [*base, { story: 3, uses: *hall }] }, refused: story 2 is not given }
    - {
        name: no first story,
        building: { levels: [{ story: -1, uses: *hall }] },
        refused: story 1 is not given,
      }
    - { name: story 0, building: { levels: [{ story: 0, uses: *hall }] }, refused: The first story is 1 }
    - {
        name: a run downward,
        building: { levels: [{ story: 3, through: 1, uses: *hall }] },
        refused: below story 3,
      }
    - { name: other stories, building: { stories: 3 }, refused: The levels give stories as 2 }
    - { name: other basements, building: { basements: 1 }, refused: The levels give basements as 0 }
    - { name: another story area, building: { storyArea: 8000 sf }, refused: 'storyArea as 9,000 sf' }
    - { name: another total, building: { totalArea: 9000 sf }, refused: 'totalArea as 18,000 sf' }
    - { name: another occupancy, building: { occupancy: [B, M] }, refused: hold no Group M }
    - {
        name: a podium of every story,
        building: { podiumStories: 2 },
        refused: fewer stories than the building,
      }
    - {
        name: a roof both ways,
        building: { occupiableRoof: false, roofUses: *hall },
        refused: it is occupiable,
      }
    - {
        name: a tower on nothing,
        building: { levels: { story: 1, uses: *east } },
        refused: Towers stand on a podium,
      }
    - name: but the same figures are not
      building: { occupancy: B, stories: 2, basements: 0, storyArea: 836.1 m2, totalArea: 18000 sf }
      expect: { status: satisfied }
