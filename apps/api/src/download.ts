import { decodeText, InputError, schemaProblems } from '@charline/input';
import { NARRATIVE_FORMATS, PAPERS } from '@charline/narrative';
import { choice, flag, group, text } from '@charline/project';
import { Workload } from './graphql/workload';
import type { Reply } from './reply';
import type { NarrativeResolver } from './resolvers/narrative.resolver';

/** `POST /narrative`: the body is a project file, and the options are in the address. */
export interface DownloadRequest {
  readonly search: string;
  readonly body: Uint8Array;
}

const optionsSchema = group('DownloadOptions', {
  format: choice(NARRATIVE_FORMATS, { md: ['markdown'] }),
  units: choice(['us', 'si']),
  paper: choice(PAPERS),
  element: text(),
  date: text(),
  referenceMethods: flag(),
}).partial();

const MOST_WARNINGS = 10;

/** A header carries only ASCII, and JSON can escape the rest. */
const asciiJson = (value: unknown): string =>
  JSON.stringify(value).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

export async function download({ search, body }: DownloadRequest, writer: NarrativeResolver): Promise<Reply> {
  const given = Object.fromEntries(new URLSearchParams(search));
  const options = optionsSchema.safeParse(given);
  if (!options.success) throw new InputError(schemaProblems(options.error.issues, given));
  const narrative = await writer.write({ ...options.data, text: decodeText(body) }, new Workload(false));
  return {
    status: 200,
    headers: {
      'content-type': narrative.mediaType,
      'content-disposition': `attachment; filename="${narrative.fileName}"`,
      'charline-draft': String(narrative.draft),
      'charline-warnings': asciiJson(narrative.warnings.slice(0, MOST_WARNINGS)),
    },
    body: narrative.bytes,
  };
}
