- name: An unsprinklered office
  clause: IBC 903.2.2, 903.2.11.3
  building: { like: office, sprinklers: none, stories: 5, height: 64 ft }
  cases:
    - name: low and small
      building: { stories: 3, height: 40 ft }
      expect: { status: satisfied, findings/sprinklers/assumptions: { includes: [40 ft, ambulatory] } }
    - name: with no system stated
      building: { stories: 3, height: 40 ft, sprinklers: null }
      expect: { status: satisfied }
    - name: a top floor under 55 ft
      building: { highestFloor: 54.5 ft }
      expect: { status: satisfied }
    - name: no top floor stated
      expect: { findings/sprinklers/missing/*/field: [building.highestFloor, building.highStoryOccupants] }
    - name: at 55 ft
      building: { highestFloor: 55 ft }
      expect: { findings/sprinklers/missing/*/field: [building.highStoryOccupants] }
    - name: with 30 occupants
      building: { highestFloor: 55 ft, highStoryOccupants: 30 }
      expect: { findings/sprinklers/status: not-satisfied }
    - name: with 29
      building: { highestFloor: 55 ft, highStoryOccupants: 29 }
      expect: { status: satisfied }
    - name: Group F-2 is exempt
      building: { occupancy: F-2, highestFloor: 55 ft }
      expect: { status: satisfied }
    - name: Group H never is
      building: { occupancy: H-4 }
      expect: { findings/sprinklers/status: not-satisfied }
    - name: an occupiable roof
      building: { highestFloor: 50 ft, occupiableRoof: true }
      expect: { findings/sprinklers/conditions: { includes: 903.2.1.6 }, conditions: { includes: 503.1.4 } }
    - name: ambulatory care of three
      building: { stories: 1, fireAreas: { occupancy: B, use: ambulatory-care, careRecipients: 3 } }
      expect: { status: satisfied }
    - name: of four
      building: { stories: 1, fireAreas: { occupancy: B, use: ambulatory-care, careRecipients: 4 } }
      expect: { findings/sprinklers/status: not-satisfied }

- name: Unsprinklered Group A-2
  clause: IBC 903.2.1.2
  building: { like: office, sprinklers: none, occupancy: A-2, stories: 1, storyArea: 5000 sf }
  cases:
    - name: within the limits
      building: { fireAreas: { occupancy: A-2, occupantLoad: 99 } }
      expect: { status: satisfied }
    - name: one more occupant
      building: { fireAreas: { occupancy: A-2, occupantLoad: 100 } }
      expect: { findings/sprinklers/status: not-satisfied }
    - name: no occupant load
      expect: { findings/sprinklers/missing/*/field: [building.fireAreas] }
    - name: larger
      building: { storyArea: 5001 sf }
      expect: { findings/sprinklers: { status: not-satisfied, message: { includes: 707.3.10 } } }
    - name: upstairs
      building: { stories: 2, storyArea: 2000 sf }
      expect: { findings/sprinklers/status: not-satisfied }
    - name: on two exit levels
      building:
        { stories: 2, storyArea: 2000 sf, fireAreas: { occupancy: A-2, occupantLoad: 50, atExitLevel: true } }
      expect: { status: satisfied }

- name: Unsprinklered Group A-3
  clause: IBC 903.2.1.3
  building: { like: office, sprinklers: none, occupancy: A-3, stories: 1, storyArea: 12000 sf }
  cases:
    - name: within the limits
      building: { fireAreas: { occupancy: A-3, occupantLoad: 299 } }
      expect: { status: satisfied }
    - name: one more occupant
      building: { fireAreas: { occupancy: A-3, occupantLoad: 300 } }
      expect: { findings/sprinklers/status: not-satisfied }
    - name: no occupant load
      expect: { findings/sprinklers/missing/*/field: [building.fireAreas] }
    - name: larger
      building: { storyArea: 12001 sf }
      expect: { findings/sprinklers: { status: not-satisfied, message: { includes: 707.3.10 } } }
    - name: upstairs
      building: { stories: 2, storyArea: 2000 sf }
      expect: { findings/sprinklers/status: not-satisfied }
    - name: on two exit levels
      building:
        { stories: 2, storyArea: 2000 sf, fireAreas: { occupancy: A-3, occupantLoad: 50, atExitLevel: true } }
      expect: { status: satisfied }

- name: Unsprinklered Group E
  clause: IBC 903.2.3
  building: { like: office, sprinklers: none, occupancy: E, stories: 1, storyArea: 12000 sf }
  cases:
    - name: within the limits
      building: { fireAreas: { occupancy: E, occupantLoad: 299 } }
      expect: { status: satisfied }
    - name: one more occupant
      building: { fireAreas: { occupancy: E, occupantLoad: 300 } }
      expect: { findings/sprinklers/status: not-satisfied }
    - name: no occupant load
      expect: { findings/sprinklers/missing/*/field: [building.fireAreas] }
    - name: larger
      building: { storyArea: 12001 sf }
      expect: { findings/sprinklers: { status: not-satisfied, message: { includes: 707.3.10 } } }
    - name: upstairs
      building: { stories: 2, storyArea: 2000 sf }
      expect: { findings/sprinklers/status: not-satisfied }
    - name: on two exit levels
      building:
        { stories: 2, storyArea: 2000 sf, fireAreas: { occupancy: E, occupantLoad: 50, atExitLevel: true } }
      expect: { status: satisfied }

- name: Assembly in several fire areas
  clause: IBC 903.2.1
  building: { like: office, sprinklers: none, occupancy: A-3, stories: 1, storyArea: 16000 sf }
  cases:
    - name: with their own exits
      building:
        {
          fireAreas:
            [
              { occupancy: A-3, area: 8000 sf, occupantLoad: 150, sharesExits: false },
              { occupancy: A-3, area: 8000 sf, occupantLoad: 150, sharesExits: false },
            ],
        }
      expect: { status: satisfied }
    - name: sharing exits
      building:
        {
          fireAreas:
            [
              { occupancy: A-3, area: 8000 sf, occupantLoad: 150, sharesExits: true },
              { occupancy: A-3, area: 8000 sf, occupantLoad: 150, sharesExits: true },
            ],
        }
      expect: { findings/sprinklers/status: not-satisfied }
    - name: exits not stated
      building:
        {
          fireAreas:
            [
              { occupancy: A-3, area: 8000 sf, occupantLoad: 150 },
              { occupancy: A-3, area: 8000 sf, occupantLoad: 150 },
            ],
        }
      expect: { findings/sprinklers/missing/*/field: [building.fireAreas] }
    - name: half the building left out
      building: { fireAreas: { occupancy: A-3, area: 8000 sf, occupantLoad: 150 } }
      expect: { findings/sprinklers/missing/*/field: [building.fireAreas] }
    - name: a theater
      building: { occupancy: A-1, storyArea: 9000 sf, fireAreas: { occupancy: A-1, occupantLoad: 200 } }
      expect: { status: satisfied }
    - name: a multitheater complex
      building:
        {
          occupancy: A-1,
          storyArea: 9000 sf,
          fireAreas: { occupancy: A-1, occupantLoad: 200, use: multitheater },
        }
      expect: { findings/sprinklers/status: not-satisfied }
    - name: a grandstand
      building: { occupancy: A-5 }
      expect: { findings/sprinklers/conditions: { includes: 903.2.1.5 } }

- name: Unsprinklered shops, works and stores
  clause: IBC 903.2.4, 903.2.7, 903.2.9
  building: { like: office, sprinklers: none, occupancy: M, stories: 1, storyArea: 12000 sf }
  cases:
    - name: at the limit
      expect: { status: satisfied }
    - name: over it
      building: { storyArea: 12001 sf }
      expect: { findings/sprinklers/status: not-satisfied }
    - name: divided
      building:
        {
          storyArea: 24000 sf,
          fireAreas:
            [
              { occupancy: M, area: 12000 sf },
              { occupancy: M, area: 6000 sf },
              { occupancy: M, area: 6000 sf },
            ],
        }
      expect: { status: satisfied }
    - name: too much in all
      building:
        {
          storyArea: 24001 sf,
          fireAreas:
            [
              { occupancy: M, area: 12000 sf },
              { occupancy: M, area: 6000 sf },
              { occupancy: M, area: 6001 sf },
            ],
        }
      expect: { findings/sprinklers/status: not-satisfied }
    - name: three stories
      building: { stories: 3, storyArea: 3000 sf, height: 45 ft }
      expect: { status: satisfied }
    - name: four
      building: { stories: 4, storyArea: 3000 sf, height: 45 ft }
      expect: { findings/sprinklers/status: not-satisfied }
    - name: a factory
      building: { occupancy: F-1 }
      expect: { status: satisfied }
    - name: a small joinery
      building: { occupancy: F-1, storyArea: 2500 sf, fireAreas: { occupancy: F-1, use: woodworking } }
      expect: { status: satisfied }
    - name: a larger one
      building: { occupancy: F-1, storyArea: 2501 sf, fireAreas: { occupancy: F-1, use: woodworking } }
      expect: { findings/sprinklers/status: not-satisfied }
    - name: a store under 2024
      building: { code: IBC-2024, occupancy: S-1 }
      expect: { status: satisfied }
    - name: of lithium battery vehicles
      building: { code: IBC-2024, occupancy: S-1, fireAreas: { occupancy: S-1, use: lithium-vehicles } }
      expect: { findings/sprinklers/status: not-satisfied }

- name: Unsprinklered parking
  clause: IBC 903.2.10
  building:
    {
      like: office,
      sprinklers: none,
      constructionType: IV-A,
      occupancy: S-2,
      stories: 1,
      storyArea: 12001 sf,
    }
  cases:
    - name: small
      building: { storyArea: 12000 sf }
      expect: { status: satisfied }
    - name: of no stated kind
      expect: { findings/sprinklers/missing/*/field: [building.fireAreas] }
    - name: enclosed
      building: { fireAreas: { occupancy: S-2, use: enclosed-parking } }
      expect: { findings/sprinklers/status: not-satisfied }
    - name: open
      building: { storyArea: 48000 sf, fireAreas: { occupancy: S-2, use: open-parking } }
      expect: { status: satisfied }
    - name: open and larger
      building: { storyArea: 48001 sf, fireAreas: { occupancy: S-2, use: open-parking } }
      expect: { findings/sprinklers/status: not-satisfied }
    - name: enclosed, under offices
      building:
        {
          occupancy: [S-2, B],
          stories: 2,
          fireAreas: { occupancy: S-2, area: 4000 sf, story: 1, use: enclosed-parking },
        }
      expect: { findings/sprinklers/status: not-satisfied }

- name: Unsprinklered day care
  clause: IBC 903.2.6
  building: { like: office, sprinklers: none, occupancy: I-4, stories: 1 }
  cases:
    - name: with exterior doors
      building: { fireAreas: { occupancy: I-4, exteriorDoors: true } }
      expect: { status: satisfied }
    - name: without
      building: { fireAreas: { occupancy: I-4, exteriorDoors: false } }
      expect: { findings/sprinklers/status: not-satisfied }
    - name: not stated
      expect: { findings/sprinklers/missing/*/field: [building.fireAreas] }
    - name: upstairs
      building: { stories: 2, fireAreas: { occupancy: I-4, exteriorDoors: true } }
      expect: { findings/sprinklers/status: not-satisfied }

- name: A declared separation turns a large fire area into a question
  clause: IBC 903.2.7, 707.3.10
  building: { like: office, sprinklers: none, occupancy: M, stories: 1, storyArea: 16000 sf }
  elements: [{ like: clt-wall, id: W, servesAs: fire-area-separation }]
  expect: { findings/sprinklers/missing/*/field: [building.fireAreas] }
