- name: A podium
  clause: IBC 510.2
  building: { like: office, stories: 3, height: 40 ft, podiumStories: 1 }
  cases:
    - { name: with NFPA 13, expect: { status: satisfied } }
    - {
        name: unsprinklered,
        building: { sprinklers: none },
        expect: { findings/podium/status: not-satisfied },
      }
    - {
        name: sprinklered alone,
        building: { sprinklers: none, podiumSprinklers: NFPA-13 },
        expect: { status: satisfied },
      }
    - {
        name: under NFPA 13R,
        building: { occupancy: R-2, sprinklers: 13R },
        expect: { findings/podium/missing/*/field: [building.podiumSprinklers] },
      }
    - {
        name: under a hall for 299,
        building: { occupancy: A-3, fireAreas: { occupancy: A-3, occupantLoad: 299 } },
        expect: { status: satisfied },
      }
    - {
        name: for 300,
        building: { occupancy: A-3, fireAreas: { occupancy: A-3, occupantLoad: 300 } },
        expect: { findings/podium/status: not-satisfied },
      }

- name: Firestops are specially inspected
  clause: IBC 1705.18, 202
  building: { like: office, constructionType: III-A, stories: 6, height: 84 ft, highestFloor: 75 ft }
  cases:
    - { name: not with a floor at 75 ft, building: { occupiableRoof: true }, expect: { inspections: [] } }
    - {
        name: above it,
        building: { highestFloor: 76 ft },
        expect: { inspections/*/rule: [inspect-firestops] },
      }
    - {
        name: with an occupiable roof in 2024,
        building: { code: IBC-2024, occupiableRoof: true },
        expect: { inspections/*/rule: [inspect-firestops-roof] },
      }
    - {
        name: not without one,
        building: { code: IBC-2024, occupiableRoof: false },
        expect: { inspections: [] },
      }
    - {
        name: in Risk Category III,
        building: { riskCategory: III },
        expect: { inspections/*/rule: [inspect-firestops-risk] },
      }
    - { name: not in II, building: { occupancy: E, riskCategory: II }, expect: { inspections: [] } }
    - {
        name: not with 250 residents,
        building: { occupancy: R-2, fireAreas: { occupancy: R-2, occupantLoad: 250 } },
        expect: { inspections: [] },
      }
    - {
        name: with 251,
        building: { occupancy: R-2, fireAreas: { occupancy: R-2, occupantLoad: 251 } },
        expect: { inspections/*/rule: [inspect-firestops-residential] },
      }

- name: Notes for the drawings follow the building
  clause: IBC 602.4.4.3, 403.3.2
  building: { like: office, constructionType: IV-HT }
  cases:
    - {
        name: sprinklers may protect a concealed space,
        expect: { conditions/*/rule: [concealed-spaces-iv-ht] },
      }
    - {
        name: not without NFPA 13,
        building: { sprinklers: none },
        expect: { conditions/*/rule: [concealed-spaces-iv-ht-unsprinklered] },
      }
    - {
        name: one main at 420 ft,
        building: { constructionType: I-A, height: 420 ft },
        expect: { conditions: [] },
      }
    - {
        name: two above,
        building: { constructionType: I-A, height: 421 ft },
        expect: { conditions: { includes: 403.3.2 } },
      }

- name: Figures that cannot both be right are asked for again
  clause: IBC 202, 506.2 # Type V-A offices may have 54,000 sf a story and 162,000 sf in all.
  building:
    {
      like: office,
      constructionType: V-A,
      stories: 4,
      height: 50 ft,
      storyArea: 50000 sf,
      totalArea: 160000 sf,
    }
  cases:
    - { name: none, expect: { status: satisfied } }
    - {
        name: a total less than one story,
        building: { totalArea: 40000 sf },
        expect: { findings/area/missing/*/field: [building.totalArea] },
      }
    - {
        name: a total more than the stories hold,
        building: { storyArea: 10000 sf },
        expect: { findings/area/status: undetermined },
      }
    - {
        name: unless either would pass,
        building: { storyArea: 10000 sf, totalArea: 41000 sf },
        expect: { status: satisfied },
      }
    - {
        name: stories that do not fit,
        building: { height: 50 in },
        expect: { findings/height/status: undetermined },
      }
    - {
        name: a top floor too low,
        building: { highestFloor: 36 in },
        expect: { findings/height/missing/*/field: [building.highestFloor] },
      }
    - {
        name: a top floor above the roof,
        building: { highestFloor: 52 ft },
        expect: { findings/height/status: undetermined },
      }
    - {
        name: unless access is at a basement,
        building: { highestFloor: 52 ft, basements: 1 },
        expect: { status: satisfied },
      }

- name: The edition alone is no building
  clause: IBC 722.1
  building: { code: IBC-2021 }
  element: { like: glulam-beam, rating: 1 h }
  expect: { /edition: IBC-2021, /status: satisfied, /findings: [], /notExamined: [] }
