import { parseProject } from '@charline/project';
import { readSchedule } from './read-schedule';

const withoutInput = ({ input, ...element }) => element;

export const read = (content, schedule?) => readSchedule(content, { project: parseProject({ schedule }) });

/** The elements of a schedule, with their quantities as numbers. */
export const elementsIn = async (content, schedule?) =>
  (await read(content, schedule)).project.elements.map(withoutInput);

/** The same from elements as a project file spells them: what a schedule is held against. */
export const elementsOf = (...elements) => parseProject({ elements }).elements.map(withoutInput);

export const warningsIn = async (content, schedule?) =>
  (await read(content, schedule)).warnings.map(({ message }) => message);

/** The lines of a refusal. */
export const refusalOf = (content, schedule?) =>
  read(content, schedule).then(
    () => ['accepted'],
    (error) => (error.problems ? error.message.split('\n') : Promise.reject(error)),
  );

export const lines = (...rows) => rows.join('\r\n');
