- name: An approved source, where 2 h is required
  clause: IBC 703.2
  element: { like: woodworks-beam }
  columns: [element.approvedSource, routes/approved-source/status, status]
  rows:
    - [{ reference: Example 1, rating: 2 h }, needs-approval, needs-approval]
    - [{ reference: Example 1, rating: 90 min }, not-satisfied, not-satisfied]
    - [{ reference: Example 1 }, undetermined, undetermined]

- name: A certified design, where 2 h is required
  clause: IBC 703.2
  element: { like: woodworks-beam }
  columns: [element.certifiedDesign, routes/certified-design/status, status]
  rows:
    - [{ reference: Example 1, rating: 2 h }, needs-approval, needs-approval]
    - [{ reference: Example 1, rating: 90 min }, not-satisfied, not-satisfied]
    - [{ reference: Example 1 }, undetermined, undetermined]

- name: An alternative method, where 2 h is required
  clause: IBC 703.2
  element: { like: woodworks-beam }
  columns: [element.alternativeMethod, routes/alternative-method/status, status]
  rows:
    - [{ reference: Example 1, rating: 2 h }, needs-approval, needs-approval]
    - [{ reference: Example 1, rating: 90 min }, not-satisfied, not-satisfied]
    - [{ reference: Example 1 }, undetermined, undetermined]

- name: A prescriptive design is open to light frame alone
  clause: IBC 703.2.2 item 2, 721
  element: { rating: 1 h, prescriptive: { reference: Example 1, rating: 1 h } }
  columns: [element.like, routes/prescriptive/status]
  rows:
    - [stud-wall, needs-approval]
    - [wall, not-applicable]

- name: The choice of a route
  clause: IBC 703.2
  element: { like: woodworks-beam, rating: 1 h }
  cases:
    - name: the one with the least discretion is recommended
      element: { certifiedDesign: { reference: Example 1, rating: 1 h } }
      expect: { status: satisfied, governing: nds }
    - name: but a named one governs
      element: { certifiedDesign: { reference: Example 1, rating: 1 h }, route: certified-design }
      expect: { status: needs-approval, recommended: nds, governing: certified-design }
    - name: a named one that is not open does not pass
      element: { route: heavy-timber }
      expect: { status: undetermined, findings/-1/missing/0: { field: route, question: { includes: nds } } }
    - name: a field that does not apply is not ignored in silence
      element: { id: B1, layup: 3 x 1 in }
      expect: { /warnings/length: 1, /warnings/0/message: { includes: [layup does not apply, B1] } }

- name: No route is recommended until the rating and the product are known
  clause: IBC 703.2
  element: { like: woodworks-beam, rating: 1 h }
  expect: { status: undetermined, recommended: null }
  columns: [building, element, routes/nds/missing/*/field]
  rows:
    - [null, { rating: null }, { has: rating }]
    - [{ code: IBC-2024, occupancy: B }, {}, { has: building.constructionType }]
    - [null, { product: null }, { has: product }]
