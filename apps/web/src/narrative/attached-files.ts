import { upload } from '../api/client';
import { cell } from '../cell';
import { history } from '../project/store';
import { type Draft, entriesOf, textOf } from '../project/values';

export interface Upload {
  readonly name: string;
  readonly base64: string;
}

/** What one request has room for beside the project, in base64. */
const MOST_CHARACTERS = 30 * 2 ** 20;

/** A page cannot follow a path, so it holds what was chosen, by the name that the project gives it, until it is closed. */
export const chosenFiles = cell<ReadonlyMap<string, string>>(new Map());

// Another project's report.pdf is another file.
let owner = history.get().present.fileName;
history.subscribe(() => {
  const { fileName } = history.get().present;
  if (fileName !== owner) chosenFiles.set(new Map());
  owner = fileName;
});

export const fileOf = (attachment: unknown): string => textOf((attachment as Draft | null)?.file).trim();

export const filesNamed = ({ attachments }: Draft): string[] =>
  [...new Set(entriesOf(attachments).map(fileOf))].filter(Boolean);

export const uploadsFor = (project: Draft, chosen = chosenFiles.get()): Upload[] =>
  filesNamed(project).flatMap((name) => {
    const base64 = chosen.get(name);
    return base64 === undefined ? [] : [{ name, base64 }];
  });

export async function keepFile(file: File, name: string, project: Draft): Promise<void> {
  const others = uploadsFor(project).filter((other) => other.name !== name);
  const size = others.reduce((sum, { base64 }) => sum + base64.length, (file.size * 4) / 3);
  if (size > MOST_CHARACTERS)
    throw new Error(
      `${file.name} takes the attachments past 22 MB, the most that the web app can send. Compress it, or use charline report.`,
    );
  const { base64 } = await upload(file).catch((error: Error) => {
    throw new Error(`${file.name}: ${error.message}`);
  });
  chosenFiles.set(new Map(chosenFiles.get()).set(name, base64));
}
