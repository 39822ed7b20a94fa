import { createHash } from 'node:crypto';
import { isRecord, quoted, refusal } from '@charline/input';
import { isDay, type Project } from '@charline/project';

const inWords = (day: Date, timeZone?: string): string =>
  day.toLocaleDateString('en-US', { dateStyle: 'long', timeZone });

/** `2026-03-09` as March 9, 2026. Other text stays as it is. */
export const dayInWords = (typed: string): string => (isDay(typed) ? inWords(new Date(typed), 'UTC') : typed);

/** The date that was asked for; else the cover's, which may be any text; else today's. */
export function issueDate(asked: string | undefined, onCover: string | undefined): string {
  if (asked !== undefined && !isDay(asked))
    throw refusal(`${quoted(asked)} is not a date. Give year, month and day, as in 2026-03-09.`, {
      path: ['date'],
    });
  const typed = asked ?? onCover;
  return typed === undefined ? inWords(new Date()) : dayInWords(typed);
}

/** `input` repeats the values as they were typed, and a schedule's rows are among the elements by now. */
const UNHASHED = ['input', 'schedule'];

/** SHA-256 of the project's values as read, so that comments, key order and file format do not change it. */
export function fingerprint(project: Project): string {
  const canonical = JSON.stringify(project, (_, value: unknown) =>
    isRecord(value)
      ? Object.fromEntries(
          Object.entries(value)
            .filter(([key]) => !UNHASHED.includes(key))
            .sort(([one], [other]) => (one < other ? -1 : 1)),
        )
      : value,
  );
  return createHash('sha256').update(canonical).digest('hex');
}
