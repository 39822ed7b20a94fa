# 12 ft of 6-7/8 in CLT weighs 241 plf at 35 pcf. A status of null is no finding.
- name: A wall stated to be nonbearing is questioned where its load says otherwise
  clause: IBC 202
  building: { like: office }
  element: { like: partition, height: 12 ft }
  columns: [building.constructionType, element, findings/load-bearing/status]
  rows:
    - [IV-C, { loads: { dead: 440 plf } }, null]
    - [IV-C, { loads: { dead: 445 plf } }, undetermined]
    - [IV-C, { loads: { superimposedDead: 100 plf, snow: 100 plf } }, null]
    - [IV-C, { loads: { superimposedDead: 100 plf, live: 101 plf } }, undetermined]
    - [IV-C, { forces: { axial: 2000 plf } }, undetermined]
    - [V-B, { forces: { axial: 2000 plf } }, null]

- name: A stud wall is bearing above 100 plf
  clause: IBC 202
  building: { like: office, constructionType: V-A }
  element: { like: stud-wall, loadBearing: false }
  columns: [element.loads, findings/load-bearing/status]
  rows:
    - [{ superimposedDead: 100 plf }, null]
    - [{ superimposedDead: 101 plf }, undetermined]

- name: Two walls that differ only in load are told apart
  clause: IBC 202
  building: { like: office }
  elements:
    - { id: light, like: partition, height: 12 ft, loads: { live: 10 plf } }
    - { id: heavy, like: partition, height: 12 ft, loads: { live: 900 plf } }
  expect: { elements/*/findings/load-bearing/status: [null, undetermined] }
