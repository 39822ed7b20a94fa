- name: Story heights that come to more than the height
  clause: IBC 202, Table 504.3
  # Group B in Type IV-C may be 85 ft high.
  building:
    code: IBC-2021
    constructionType: IV-C
    sprinklers: NFPA-13
    height: 85 ft
    levels: { story: 1, through: 7, storyHeight: 12 ft, uses: &offices { occupancy: B, area: 10000 sf } }
  cases:
    - { name: 84 ft agrees, expect: { findings/height/status: satisfied } }
    - name: 84 ft disagrees, but passes too
      building: { height: 80 ft }
      expect: { findings/height/status: satisfied }
    - name: 96 ft is asked about
      building: { firstFloor: 0 ft, levels: { story: 1, through: 8, storyHeight: 12 ft, uses: *offices } }
      expect:
        findings/height/status: undetermined
        findings/height/rule: stories-rise-above-height
        findings/height/message: { includes: 96 ft }
        findings/height/missing/*/field: [building.height]
        findings/stories/status: satisfied
    - name: so is a tall first story
      building:
        levels:
          - { story: 1, storyHeight: 18 ft, uses: *offices }
          - { story: 2, through: 7, storyHeight: 13 ft, uses: *offices }
      expect: { findings/height/status: undetermined }
    - name: a basement adds no height
      building: { levels: { story: -1, through: 7, storyHeight: 12 ft, uses: *offices } }
      expect: { findings/height/status: satisfied }

- name: Frontage all round, and a wall near the line
  clause: IBC 202, 506.3, 507.4
  # One sprinklered story of Group S-1 in Type III-B: 70,000 sf, or 83,125 sf with full frontage.
  building:
    code: IBC-2021
    constructionType: III-B
    occupancy: S-1
    sprinklers: NFPA-13
    stories: 1
    height: 30 ft
    storyArea: 200000 sf
    frontage: { length: 2000 ft, perimeter: 2000 ft, width: 60 ft }
  element: { kind: wall, product: concrete, exterior: true, loadBearing: true, fireSeparationDistance: 8 ft }
  cases:
    - name: unlimited area is asked about
      expect:
        /findings/area/status: undetermined
        /findings/area/rule: wall-within-frontage
        /findings/area/missing/*/field: [building.frontage]
    - name: half the width may be a street
      element: { fireSeparationDistance: 30 ft }
      expect: { /findings/area/status: satisfied }
    - name: the frontage increase is asked about
      building: { storyArea: 80000 sf }
      expect: { /findings/area/status: undetermined }
    - name: the wall may be outside a part frontage
      building: { storyArea: 80000 sf, frontage: { length: 1500 ft, perimeter: 2000 ft, width: 60 ft } }
      expect: { /findings/area/status: satisfied }
    - name: an area that needs no frontage
      building: { storyArea: 70000 sf }
      expect: { /findings/area/status: satisfied }

- name: The half of a dwelling's mezzanine needs a dwelling
  clause: IBC 505.2.1
  building: { code: IBC-2021, constructionType: III-B, sprinklers: NFPA-13, height: 30 ft }
  columns: [building.levels, findings/mezzanines/status]
  rows:
    - - story: 1
        uses: &office { occupancy: B, area: 9000 sf }
        mezzanines: { occupancy: B, area: 4400 sf, roomArea: 9000 sf, inDwellingUnit: true }
      - undetermined
    - - story: 1
        uses: *office
        mezzanines: { occupancy: B, area: 3000 sf, roomArea: 9000 sf, inDwellingUnit: true }
      - satisfied
    - - story: 1
        uses: { occupancy: R-2, area: 9000 sf }
        mezzanines: { occupancy: R-2, area: 440 sf, roomArea: 900 sf, inDwellingUnit: true }
      - satisfied
