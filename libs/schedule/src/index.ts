export { readSchedule, type Schedule, type ScheduleOptions } from './read-schedule';
export { csvTemplate, xlsxTemplate } from './template';
export { resultsFile } from './write-back';
