# Bare for 1 h, 6-3/4 x 16-1/2 in keeps 3.15 x 14.7 in, and about 62,000 lb-ft: 1,240 plf over 20 ft.
# A bay of the floor is 11 ft of 50 + 100 psf, or 1,650 plf.
- name: A beam's loads include the floor that it carries
  clause: IBC 722.1
  building: { like: office, constructionType: III-A }
  element: { like: glulam-beam, width: 6-3/4 in, depth: 16-1/2 in, carries: F }
  elements: [{ id: F, like: clt-floor, loads: { dead: 50 psf, live: 100 psf } }]
  expect: { status: undetermined, findings/reading/missing/*/field: [loads] }
  cases:
    - { name: no live load, element: { loads: { dead: 560 plf, snow: 100 plf } } }
    - { name: a tenth of the dead load, element: { loads: { dead: 55 plf, live: 550 plf } } }
    - name: half a bay, as at an edge
      element: { loads: { dead: 300 plf, live: 550 plf } }
      expect: { status: satisfied, findings/reading/missing/*/field: null }
    - name: strong enough for a full bay
      element: { width: 10-3/4 in, depth: 24 in, loads: { dead: 560 plf, snow: 100 plf } }
      expect: { status: satisfied, findings/reading/missing/*/field: null }

# Two hours leave 2.4 x 4.2 in of the column, which buckles near 4 kip. A bay of the beam is 19 kip.
- name: A column's loads include the beam that it carries
  clause: IBC 722.1
  building: { like: office }
  element:
    {
      like: glulam-column,
      width: 8-3/4 in,
      depth: 10-1/2 in,
      loads: { dead: 1 kip, live: 1 kip },
      carries: B,
    }
  elements: [{ id: B, like: glulam-beam }]
  expect: { status: undetermined, findings/reading/missing/*/field: [loads] }

- name: An unrated roof is 20 ft up in all its parts
  clause: IBC Table 601 note b
  building: { like: office, constructionType: III-A, stories: 1 }
  element:
    like: glulam-beam
    supports: roof
    width: 2-1/2 in
    depth: 6 in
    loads: { dead: 60 plf }
    heightAboveFloor: 22 ft
  cases:
    - name: as stated
      expect: { status: satisfied, required/assumptions/*/rule: { includes: assume-high-roof } }
    - { name: in a lower building, building: { height: 18 ft }, expect: { status: undetermined } }
    - name: under a lower deck
      element: { carries: R, loads: { dead: 200 plf } }
      elements: [{ id: R, like: clt-roof, heightAboveFloor: 14 ft }]
      expect: { status: undetermined, findings/reading/missing/*/field: [heightAboveFloor] }

- name: An enclosure through three floors links four stories
  clause: IBC 713.4
  building: { like: office, constructionType: III-A, stories: 5, height: 60 ft }
  element:
    {
      like: clt-wall,
      layup: 3 x 1-3/8 in,
      loads: null,
      loadBearing: false,
      servesAs: shaft,
      storiesConnected: 2,
    }
  elements: [{ id: F2, like: clt-floor }, { id: F3, like: clt-floor }, { id: F4, like: clt-floor }]
  cases:
    - { name: through one, element: { passesThrough: F2 }, expect: { status: satisfied } }
    - name: through three
      element: { passesThrough: [F2, F3, F4] }
      expect: { status: undetermined, findings/reading/missing/*/field: [storiesConnected] }

- name: What an element separates is in the building
  clause: IBC 420, 903.2.8
  building: { like: office, constructionType: V-B, sprinklers: none, storyArea: 4000 sf }
  element: { like: clt-floor }
  expect: { /status: undetermined, /findings/occupancy/missing/*/field: [building.occupancy] }
  cases:
    - { name: flats over the office, element: { servesAs: occupancy-separation, separates: [B, R-2] } }
    - { name: dwelling units, element: { servesAs: unit-separation } }
    - name: which it could hold as it is
      building: { sprinklers: NFPA-13 }
      element: { servesAs: unit-separation }
      expect: { /status: satisfied, /findings/occupancy/missing/*/field: null }

- name: A Type II roof says that it rests on heavy timber sizes
  clause: IBC 603.1 item 19
  building: { like: office, constructionType: II-B }
  element: { like: clt-roof }
  expect: { status: satisfied, findings/material/conditions/*/rule: [timber-roof-heavy-throughout] }
