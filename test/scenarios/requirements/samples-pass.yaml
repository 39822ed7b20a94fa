- name: The sample elements last two hours bare
  clause: NDS Chapter 16
  building: { like: office }
  expect: { status: satisfied }
  cases:
    - { name: floor, element: { like: clt-floor } }
    - { name: roof, element: { like: clt-roof } }
    - { name: wall, element: { like: clt-wall } }
    - { name: beam, element: { like: glulam-beam } }
    - { name: column, element: { like: glulam-column } }
