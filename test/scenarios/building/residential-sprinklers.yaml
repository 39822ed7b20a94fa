- name: NFPA 13R under IBC 2021
  clause: IBC 903.3.1.2
  building:
    {
      like: office,
      constructionType: V-A,
      occupancy: R-2,
      sprinklers: NFPA-13R,
      stories: 4,
      height: 44 ft,
      highestFloor: 30 ft,
    }
  cases:
    - { name: a floor at 30 ft, expect: { status: satisfied, findings/sprinklers/status: satisfied } }
    - {
        name: higher,
        building: { highestFloor: 30.5 ft },
        expect: { findings/sprinklers/status: not-satisfied },
      }
    - name: the height never fails it
      building: { highestFloor: null }
      expect: { findings/sprinklers: { status: undetermined, missing/*/field: [building.highestFloor] } }
    - name: but may pass it
      building: { highestFloor: null, stories: 3, height: 30 ft }
      expect:
        { findings/sprinklers: { status: satisfied, assumptions: { includes: No highest floor is given } } }
    - {
        name: four stories with the podium,
        building: { podiumStories: 1, podiumSprinklers: NFPA-13 },
        expect: { status: satisfied },
      }
    - name: five with the podium
      building: { stories: 5, podiumStories: 1 }
      expect: { findings/stories/status: satisfied, findings/sprinklers/status: not-satisfied }
    - {
        name: a floor 30 ft down,
        building: { basements: 3, lowestFloor: 30 ft },
        expect: { status: satisfied },
      }
    - {
        name: deeper,
        building: { basements: 3, lowestFloor: 31 ft },
        expect: { findings/sprinklers/status: not-satisfied },
      }
    - {
        name: basements of no stated depth,
        building: { basements: 3 },
        expect: { findings/sprinklers/missing/*/field: [building.lowestFloor] },
      }
    - { name: R-4 of either condition, building: { occupancy: R-4 }, expect: { status: satisfied } }

- name: NFPA 13R under IBC 2024
  clause: IBC 2024 903.3.1.2
  building:
    {
      like: office,
      code: IBC-2024,
      constructionType: V-A,
      occupancy: R-2,
      sprinklers: NFPA-13R,
      stories: 4,
      height: 50 ft,
      highestFloor: 34 ft,
    }
  cases:
    - { name: R-2 with a roof under 45 ft, building: { roofHeight: 44.5 ft }, expect: { status: satisfied } }
    - {
        name: at 45 ft,
        building: { roofHeight: 45 ft },
        expect: { findings/sprinklers/status: not-satisfied },
      }
    - { name: no roof height, expect: { findings/sprinklers/missing/*/field: [building.roofHeight] } }
    - {
        name: a roof below the top floor,
        building: { roofHeight: 20 ft },
        expect: { findings/sprinklers/missing/*/field: [building.roofHeight] },
      }
    - {
        name: a top floor at 45 ft,
        building: { highestFloor: 45 ft, height: 56 ft },
        expect: { findings/sprinklers/status: not-satisfied },
      }
    - name: a building under 45 ft
      building: { height: 44 ft }
      expect: { findings/sprinklers: { status: satisfied, assumptions: { includes: No roof height } } }
    - {
        name: R-1 keeps 30 ft,
        building: { occupancy: R-1, roofHeight: 44 ft },
        expect: { findings/sprinklers/status: not-satisfied },
      }
    - {
        name: R-1 within it,
        building: { occupancy: R-1, highestFloor: 30 ft },
        expect: { status: satisfied },
      }
    - {
        name: R-4 Condition 1,
        building: { occupancy: R-4 Condition 1, highestFloor: 30 ft },
        expect: { status: satisfied },
      }
    - {
        name: R-4 Condition 2,
        building: { occupancy: R-4 Condition 2, highestFloor: 30 ft },
        expect: { status: needs-approval },
      }

- name: The conditions of Groups R-4 and I-1
  clause: IBC 903.2.6, 903.2.8.2, 903.3.1.3
  building: { like: office, constructionType: V-A, sprinklers: NFPA-13D }
  cases:
    - {
        name: 13D in R-4 Condition 1,
        building: { occupancy: R-4 Condition 1 },
        expect: { status: satisfied },
      }
    - {
        name: 13D in R-4 Condition 2,
        building: { occupancy: R-4 Condition 2 },
        expect: { findings/sprinklers/status: not-satisfied },
      }
    - {
        name: 13D in R-4,
        building: { occupancy: R-4 },
        expect: { findings/sprinklers/missing/*/field: [building.occupancy] },
      }
    - {
        name: 13R in I-1 Condition 1,
        building: { occupancy: I-1 Condition 1, sprinklers: 13R },
        expect: { status: satisfied },
      }
    - {
        name: 13R in I-1 Condition 2,
        building: { occupancy: I-1 Condition 2, sprinklers: 13R },
        expect: { findings/sprinklers/status: not-satisfied },
      }
    - {
        name: 13R in I-1,
        building: { occupancy: I-1, sprinklers: 13R },
        expect: { findings/sprinklers/missing/*/field: [building.occupancy] },
      }

- name: Shops under flats with NFPA 13R
  clause: IBC 903.2.7
  building: { like: office, constructionType: V-A, occupancy: [R-2, M], sprinklers: NFPA-13R, stories: 3 }
  cases:
    - { name: '12,000 sf in all', building: { storyArea: 4000 sf }, expect: { status: satisfied } }
    - { name: more, expect: { findings/sprinklers/missing/*/field: [building.fireAreas] } }
    - {
        name: the shops walled off,
        building: { fireAreas: { occupancy: M, area: 8000 sf } },
        expect: { status: satisfied },
      }
    - name: one fire area
      building: { fireAreas: { occupancy: [M, R-2], area: 24000 sf } }
      expect: { findings/sprinklers/status: not-satisfied }

- name: A fire area that is smaller than the building rests on its barriers
  clause: IBC 707.3.10
  building:
    { like: office, occupancy: [R-2, M], sprinklers: NFPA-13R, fireAreas: { occupancy: M, area: 8000 sf } }
  expect: { findings/sprinklers: { status: satisfied, conditions: { includes: 707.3.10 } } }

- name: A corridor has no credit for NFPA 13R in Group I-1 Condition 2
  clause: IBC Table 1020.2, 903.2.6
  building: { like: office, constructionType: V-A, sprinklers: NFPA-13R }
  element: { like: clt-wall, servesAs: corridor }
  cases:
    - { name: Condition 1, building: { occupancy: I-1 Condition 1 }, expect: { findings/use: null } }
    - {
        name: Condition 2,
        building: { occupancy: I-1 Condition 2 },
        expect: { findings/use/status: not-satisfied },
      }
