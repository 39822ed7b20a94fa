- name: The shipped catalogue
  clause: IBC 703.2.1
  element: { like: tested-floor, testsReviewed: [], manufacturer: null }
  cases:
    - name: gives leads, which leave a failing floor failing
      element: { rating: 90 min, spans: [24 ft] }
      expect:
        status: not-satisfied
        routes: { lacks: { test: {} } }
        leads/fpinnovations-nrc-clt-floor-2/lookUp:
          { has: [assigned rating, thickness of each ply, manufacturer] }
    - name: gives no lead that is too short, or of another maker's panel
      element: { manufacturer: Example Mill }
      expect: { leads: [] }
    - name: gives a whole checklist for a thin record that is named, and does not pass it
      element: { testsReviewed: [structurlam-intertek-2017-clt-floor], manufacturer: Structurlam }
      expect:
        routes/test:structurlam-intertek-2017-clt-floor:
          { status: undetermined, checklist/length: { above: 0 } }
        leads/*/id: { lacks: structurlam-intertek-2017-clt-floor }
