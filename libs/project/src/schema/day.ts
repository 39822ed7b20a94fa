import { quoted, SpellingError } from '@charline/input';
import { spelled } from './fields';

/** Whether text is a day that exists, spelled as 2026-03-09. */
export const isDay = (typed: string): boolean =>
  /^\d{4}-\d\d-\d\d$/.test(typed) && new Date(typed).toJSON()?.startsWith(typed) === true;

export const day = () =>
  spelled((typed) => {
    if (isDay(typed)) return typed;
    throw new SpellingError(`${quoted(typed)} is not a date. Give year, month and day, as in 2026-03-09.`);
  });
