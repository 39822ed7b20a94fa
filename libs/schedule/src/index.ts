export { readSchedule, type Schedule, type ScheduleOptions } from './read-schedule';
