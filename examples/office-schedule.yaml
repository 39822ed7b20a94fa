# yaml-language-server: $schema=../schema/project.schema.json
# A six-story office whose members are the rows of a workbook. members.csv holds the same rows in one table.
# The two file room purlins, B206 and B306, are too narrow for their load, to show a remedy.
charline: 1
name: Harbor Street Offices

building:
  code: IBC-2024
  constructionType: IV-C
  occupancy: B
  sprinklers: NFPA-13
  stories: 6
  height: 80 ft
  storyArea: 18000 sf

byOthers:
  - subject: connections
    note: Concealed hangers and column bases, rated as their members. A deferred submittal by the timber supplier.
  - subject: exterior-walls
    note: Nonbearing curtain wall, more than 30 ft from every lot line. See the architectural drawings.
  - subject: enclosures
    note: Concrete stair and elevator cores, rated 2 h. See the architectural drawings.

schedule: members.xlsx
