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

schedule: members.xlsx
