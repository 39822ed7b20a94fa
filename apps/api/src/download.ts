import { decodeText, InputError, refusal, schemaProblems } from '@charline/input';
import { NARRATIVE_FORMATS, PAPERS, type SentFile } from '@charline/narrative';
import { choice, flag, group, text } from '@charline/project';
import { Workload } from './graphql/workload';
import type { Reply } from './reply';
import type { NarrativeResolver } from './resolvers/narrative.resolver';

/** `POST /narrative`: the body is a project file, or a form with it and its attachments, and the options are in the address. */
export interface DownloadRequest {
  readonly search: string;
  readonly body: Uint8Array;
  readonly contentType?: string;
}

const optionsSchema = group('DownloadOptions', {
  format: choice(NARRATIVE_FORMATS, { md: ['markdown'] }),
  units: choice(['us', 'si']),
  paper: choice(PAPERS),
  element: text(),
  departure: text(),
  date: text(),
  referenceMethods: flag(),
  notes: flag(),
  allWorking: flag(),
  /** The name by which to ask for its progress. */
  run: text(),
}).partial();

const MOST_WARNINGS = 10;

/** A header carries only ASCII, and JSON can escape the rest. */
const asciiJson = (value: unknown): string =>
  JSON.stringify(value).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

/** In a form, one field is the project, and each other is named for an attachment's file. */
async function posted({ body, contentType = '' }: DownloadRequest): Promise<[Uint8Array, SentFile[]]> {
  if (!/^multipart\/form-data/i.test(contentType)) return [body, []];
  const form = await new Response(Buffer.from(body), { headers: { 'content-type': contentType } })
    .formData()
    .catch(() => Promise.reject(refusal('The body cannot be read as multipart/form-data.')));
  const files: SentFile[] = [];
  for (const [name, value] of form)
    files.push({ name, bytes: Buffer.from(await new Blob([value]).arrayBuffer()) });
  const project = files.find(({ name }) => name === 'project');
  if (!project) throw refusal('The form has no field named project, which holds the project file.');
  return [project.bytes, files.filter((file) => file !== project)];
}

export async function download(request: DownloadRequest, writer: NarrativeResolver): Promise<Reply> {
  const given = Object.fromEntries(new URLSearchParams(request.search));
  const options = optionsSchema.safeParse(given);
  if (!options.success) throw new InputError(schemaProblems(options.error.issues, given));
  const [project, attachments] = await posted(request);
  const narrative = await writer.write(
    { ...options.data, text: decodeText(project) },
    attachments,
    new Workload(false),
  );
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
