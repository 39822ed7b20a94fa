import type { Note } from '@charline/result';
import { type Draft, toJson } from '../project/values';
import { graphql, upload } from './client';

/** A schedule's rows as elements. `settings` is a project's `schedule`: sheets, column mapping and defaults. */
export async function readSchedule(file: File, { file: _path, ...settings }: Draft) {
  const data = await graphql<{ readSchedule: { elements: Draft[]; warnings: Note[] } }>(
    `
      query ($schedule: FileInput!, $text: String) {
        readSchedule(schedule: $schedule, text: $text) {
          elements
          warnings {
            message
          }
        }
      }
    `,
    { schedule: await upload(file), text: toJson({ schedule: settings }) },
  );
  return data.readSchedule;
}
