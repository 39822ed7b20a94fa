- name: What a rating asks of each kind of element
  clause: IBC 703.2.1, ASTM E119
  columns: [element.like, element.rating, required/criteria]
  rows:
    - [beam, 1 h, [structural]]
    - [floor, 1 h, [structural, integrity, insulation]]
    - [partition, 59 min, [integrity, insulation]]
    - [wall, 1 h, [structural, integrity, insulation, hose-stream]]
    - [wall, 0 h, []]
