import type { Change, ProvisionItem } from '@charline/result';
import type { Draft } from '../project/values';
import { graphql, type OutputFile, upload } from './client';
import { textToAsk } from './evaluation';

export async function listItems(
  project: Draft,
  referenceMethods: boolean,
  signal: AbortSignal,
): Promise<ProvisionItem[]> {
  const data = await graphql<{ verify: { items: ProvisionItem[] } }>(
    `
      query ($text: String, $referenceMethods: Boolean) {
        verify(text: $text, referenceMethods: $referenceMethods) {
          items {
            provision
            book
            citation
            holds
            digest
            unconfirmed
            verified
            state
            by
            date
            printed
            amendment
          }
        }
      }
    `,
    { text: textToAsk(project), referenceMethods },
    signal,
  );
  return data.verify.items;
}

export async function worksheetOf(project: Draft): Promise<OutputFile> {
  const data = await graphql<{ verificationWorksheet: OutputFile }>(
    'query ($text: String) { verificationWorksheet(text: $text) { fileName mediaType base64 } }',
    { text: textToAsk(project) },
  );
  return data.verificationWorksheet;
}

interface Recorded {
  readonly verifications: Draft[];
  readonly amendments: Draft[];
  readonly taken: number;
  readonly warnings: string[];
}

export async function recordWorksheet(project: Draft, file: File): Promise<Recorded> {
  const data = await graphql<{ recordWorksheet: Recorded }>(
    `
      query ($text: String, $worksheet: FileInput!) {
        recordWorksheet(text: $text, worksheet: $worksheet) {
          verifications
          amendments
          taken
          warnings
        }
      }
    `,
    { text: textToAsk(project), worksheet: await upload(file) },
  );
  return data.recordWorksheet;
}

export async function changesSince(earlier: Draft, project: Draft, signal: AbortSignal): Promise<Change[]> {
  const data = await graphql<{ compare: { changes: Change[] } }>(
    `
      query ($text: String, $since: RevisionInput!) {
        compare(text: $text, since: $since) {
          changes {
            subject
            field
            kind
            before
            after
          }
        }
      }
    `,
    { text: textToAsk(project), since: { text: textToAsk(earlier) } },
    signal,
  );
  return data.compare.changes;
}

/** A finding or route that fails, or would but for a departure. */
export interface Failing {
  readonly finding: string;
  readonly title: string;
  readonly message?: string;
  readonly elements: string[];
}

interface Judged {
  readonly id: string;
  readonly title: string;
  readonly status: string;
  readonly message?: string;
}

interface Standing {
  readonly findings: Judged[];
  readonly elements: { id: string; governing: string | null; findings: Judged[]; routes: Judged[] }[];
  readonly departures: { id: string; covers: string[]; unmatched: string[] }[] | null;
}

/** What each departure covers, and each failure that none does, with the elements that fail alike. */
export async function departureStanding(project: Draft, signal: AbortSignal) {
  const { evaluateDocument: result } = await graphql<{ evaluateDocument: Standing }>(
    `
      query ($text: String!) {
        evaluateDocument(text: $text) {
          departures {
            id
            covers
            unmatched
          }
          findings {
            id
            title
            status
            message
          }
          elements {
            id
            governing
            findings {
              id
              title
              status
              message
            }
            routes {
              id
              title
              status
            }
          }
        }
      }
    `,
    { text: textToAsk(project) },
    signal,
  );
  const failing = new Map<string, Failing>();
  const note = ({ id, title, status, message }: Judged, element?: string) => {
    if (status !== 'NOT_SATISFIED') return;
    const like = failing.get(`${id} ${message}`) ?? { finding: id, title, message, elements: [] };
    failing.set(`${id} ${message}`, like);
    if (element !== undefined) like.elements.push(element);
  };
  for (const finding of result.findings) note(finding);
  for (const { id, governing, findings, routes } of result.elements) {
    const route = routes.find((tried) => tried.id === governing);
    if (route) note({ id: 'route', title: 'Fire resistance', status: route.status }, id);
    for (const finding of findings) note(finding, id);
  }
  return { departures: result.departures ?? [], failing: [...failing.values()] };
}
