import type { Note, UnitSystem } from '@charline/result';
import { type Draft, toJson } from '../project/values';
import { graphql, type OutputFile, upload } from './client';
import { enumOf, textToAsk } from './evaluation';

/**
 * A schedule's rows as elements. `settings` is a project's `schedule`: sheets, column mapping and defaults.
 * `lent` holds what else of the project the rows may name: templates, and the elements that forces are joined to.
 */
export async function readSchedule(file: File, { file: _path, ...settings }: Draft, lent: Draft = {}) {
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
    { schedule: await upload(file), text: toJson({ ...lent, schedule: settings }) },
  );
  return data.readSchedule;
}

/** Every element with its required rating, route, ratio, status and remedy, as a workbook. */
export async function scheduleResults(project: Draft, units: UnitSystem): Promise<OutputFile> {
  const data = await graphql<{ scheduleResults: OutputFile }>(
    `
      query ($text: String, $units: UnitSystem) {
        scheduleResults(text: $text, units: $units, format: XLSX) {
          fileName
          mediaType
          base64
        }
      }
    `,
    { text: textToAsk(project), units: enumOf(units) },
  );
  return data.scheduleResults;
}
