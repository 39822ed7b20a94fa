import { text } from './fields';

/** The member schedule that a project names. Only the command line follows the path. */
export const scheduleSchema = text();
