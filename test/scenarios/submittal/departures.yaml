- name: A departure on a space
  # 1,000 sf of ceiling against 20% of 1,000 sf is 5 times the allowance.
  clause: IBC 104.11, 602.4.2.2.2
  building: { like: office, constructionType: IV-B }
  space: { like: room, exposedCeiling: 1000 sf, exposedWall: 0 sf }
  departures: [{ id: A1, finding: 'exposure:A', proposal: Left bare., justification: More water. }]
  cases:
    - name: needs approval, with the figures unchanged
      expect:
        /findings/exposure:A: { status: needs-approval, ratio: 5, departure: A1 }
        /departures/A1: { covers: [building], unmatched: [] }
        /status: needs-approval
    - name: needs it still once granted
      departures:
        - {
            id: A1,
            finding: 'exposure:A',
            proposal: Left bare.,
            justification: More water.,
            granted: { reference: Appeal 1 },
          }
      expect: { /status: needs-approval, /departures/A1/granted: Appeal 1 }
    - name: covers no area that is not given
      space: { exposedWall: null }
      expect: { /findings/exposure:A/status: undetermined, /departures/A1/covers: [] }
    - name: covers no other finding
      space: { exposedWall: 100 sf, wallToCeiling: 2 ft }
      expect: { /findings/separation:A/status: not-satisfied, /status: not-satisfied }
    - name: is said to cover nothing where nothing fails
      space: { exposedCeiling: 100 sf }
      expect: { /status: satisfied, /warnings: { includes: satisfied without it } }
    - name: is said to cover nothing where it is misspelt
      departures: [{ id: A1, finding: 'exposure:B', proposal: Left bare., justification: More water. }]
      expect: { /status: not-satisfied, /warnings: { includes: 'there is no finding exposure:B' } }
    - name: needs the author's justification
      departures: [{ id: A1, finding: 'exposure:A', proposal: Left bare. }]
      refused: justification

- name: A departure on a finding of an element
  clause: IBC 104.11, 602.4.1.2
  building: { like: office, constructionType: IV-A }
  element: { like: clt-floor, protection: 5/8 in Type X }
  cases:
    - name: covers the element that it names
      departures:
        [{ id: A1, finding: protection, elements: [E], proposal: One layer., justification: More water. }]
      expect: { status: needs-approval, findings/protection/departure: A1 }
    - name: covers no other element
      departures:
        [{ id: A1, finding: protection, elements: [X], proposal: One layer., justification: More water. }]
      expect: { status: not-satisfied, /warnings: { includes: there is no such element } }
    - name: covers no element unless it names it
      departures: [{ id: A1, finding: protection, proposal: One layer., justification: More water. }]
      expect: { status: not-satisfied, /warnings: { includes: Name them under elements } }
    - name: leaves a failing route, with its remedies
      element: { spans: 40 ft }
      departures:
        [{ id: A1, finding: protection, elements: [E], proposal: One layer., justification: More water. }]
      expect: { status: not-satisfied, routes/nds/remedies/length: { above: 0 } }

- name: A departure on the route
  clause: IBC 104.11 (104.2.3 in 2024), Table 601
  building: { like: office }
  element: { like: glulam-beam, depth: 12 in }
  departures: [{ id: A1, finding: route, elements: [E], proposal: As drawn., justification: More water. }]
  cases:
    - name: puts the failing check to the official
      expect:
        status: needs-approval
        recommended: null
        routes/nds: { departure: A1, checks/bending/ratio: { above: 1 }, approvals/0/citation: IBC 104.11 }
    - name: under the clause of its edition
      building: { code: IBC-2024 }
      expect: { routes/nds/approvals/0/citation: IBC 104.2.3 }
    - name: covers no missing load
      element: { loads: null }
      expect: { status: undetermined }
    - name: covers no rating that is not settled
      building: { constructionType: null }
      element: { rating: 2 h }
      expect: { status: undetermined }
    - name: covers no bracing that was taken at its best
      element: { spans: [20 ft, 20 ft] }
      expect: { status: undetermined, routes/nds/missing/*/field: { has: bottomBracing } }
    - name: covers no size that is too small
      element: { width: 3-1/8 in }
      expect: { status: not-satisfied, findings/minimum-size/status: not-satisfied }
