- name: What is not examined
  clause: IBC Table 601, 420, 713.4, 2304.10.1
  building: { like: office }
  cases:
    - name: in a building with no elements
      expect:
        status: satisfied
        notExamined/*/id: [floors, roof, frame, connections, exterior-walls, enclosures]
        notExamined/connections/citation: IBC 2304.10.1
    - name: leaves out what is held or by others
      elements:
        [
          { like: clt-floor, id: F },
          { like: glulam-column, id: C },
          { like: clt-wall, id: W, servesAs: shaft },
        ]
      byOthers: [{ subject: exterior-walls, note: Steel studs. }]
      expect: { notExamined/*/id: [roof, connections] }
    - {
        name: in Type III-A,
        building: { constructionType: III-A },
        expect: { notExamined/connections/citation: { excludes: '2304' } },
      }
    - {
        name: in one story,
        building: { stories: 1 },
        expect: { notExamined/*/id: [roof, frame, connections, exterior-walls] },
      }
    - name: in unrated flats over shops
      building: { constructionType: V-B, occupancy: [R-2, M] }
      expect: { notExamined/*/id: [exterior-walls, enclosures, unit-separations, occupancy-separations] }
    - {
        name: with nonseparated uses,
        building: { occupancy: [B, M] },
        expect: { notExamined/occupancy-separations: null },
      }
    - {
        name: with Group H,
        building: { occupancy: [B, H-3] },
        expect: { notExamined/occupancy-separations/citation: { includes: '508.4' } },
      }
    - name: with two fire areas
      building: { fireAreas: [{ occupancy: B, area: 8000 sf }, { occupancy: B, area: 8000 sf }] }
      expect: { notExamined/occupancy-separations/citation: IBC 707.3.10 }
