export * from '@charline/evaluation';
export { type Narrative, type NarrativeOptions, writeNarrative } from '@charline/narrative';
export { readSchedule, type Schedule, type ScheduleOptions } from '@charline/schedule';
