import type { Assembly } from '@charline/assemblies/shape';
import type { Problem } from '@charline/input/problems';
import { saveAssembly } from '../api/assemblies';
import { graphql, RequestError } from '../api/client';
import { fileOf, keepFile } from '../narrative/attached-files';
import { currentProject, setField } from '../project/store';
import { type Draft, draftsOf, idOf, textOf, toJson } from '../project/values';

export type Keeper = 'project' | 'store';

/** Has the server read a test, so that a slip is shown in the form and never reaches the project. */
async function checkTest(test: Draft): Promise<void> {
  try {
    await graphql('query ($text: String!) { parseDocument(text: $text) }', {
      text: toJson({ tests: [test] }),
    });
  } catch (error) {
    if (!(error instanceof RequestError) || error.problems.length === 0) throw error;
    const problems = error.problems.map((problem): Problem => ({ ...problem, path: problem.path.slice(2) }));
    throw new RequestError(problems.map(({ message }) => message).join('\n'), problems);
  }
}

interface Report {
  readonly test: Draft;
  readonly keeper: Keeper;
  /** The id of the project's test that it completes, or the firm's record. Neither for a copy. */
  readonly replaces: { readonly own?: string; readonly stored?: Assembly };
  readonly pdf?: File;
}

/** Keeps a completed record and attaches its PDF. The project changes in one step, and only if all is well. */
export async function keepReport({ test, keeper, replaces, pdf }: Report): Promise<void> {
  const id = idOf(test);
  await checkTest(test);
  if (id !== replaces.own && draftsOf(currentProject().tests).some((other) => idOf(other) === id)) {
    const message = `The project has a test ${id} already. Give this one another id.`;
    throw new RequestError(message, [{ path: ['id'], message }]);
  }
  const attached = draftsOf(currentProject().attachments).find((entry) => fileOf(entry) === pdf?.name);
  if (attached && textOf(attached.test) !== id)
    throw new RequestError(`A file named ${pdf?.name} is attached already. Rename this one.`);
  if (pdf && !(await pdf.slice(0, 1024).text()).includes('%PDF-'))
    throw new RequestError(`${pdf.name} is not a PDF.`);
  if (pdf) await keepFile(pdf, pdf.name, currentProject());
  if (keeper === 'store') await saveAssembly(test, replaces.stored);

  const project = currentProject();
  const tests = draftsOf(project.tests);
  const place = tests.findIndex((other) => idOf(other) === replaces.own);
  const attachment = pdf &&
    !attached && { title: `Test report ${textOf(test.report) || id}`, file: pdf.name, test: id };
  setField([], {
    ...project,
    ...(keeper === 'project' && {
      tests: place < 0 ? [...tests, test] : tests.map((other, at) => (at === place ? test : other)),
    }),
    ...(attachment && { attachments: [...draftsOf(project.attachments), attachment] }),
  });
}
