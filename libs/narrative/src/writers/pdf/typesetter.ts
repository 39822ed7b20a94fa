// The entry of the process that runs Typst once, and ends: only then is Typst's memory given back.
import { readFileSync } from 'node:fs';
import { NodeCompiler } from '@myriaddreamin/typst-ts-node-compiler';

export interface Job {
  readonly source: string;
  readonly inputs: Record<string, string>;
  readonly fontFiles: readonly string[];
  /** Tags give a screen reader the structure. They do not survive the joining of two files. */
  readonly tagged: boolean;
}

export interface Typeset {
  readonly bytes: Uint8Array;
  readonly pages: number;
  /** The values that the source labeled `<found>`. */
  readonly found: readonly unknown[];
}

function typeset({ source, inputs, fontFiles, tagged }: Job): Typeset | { fault: string } {
  const engine = NodeCompiler.create({
    fontArgs: [{ fontBlobs: fontFiles.map((file) => readFileSync(file)) }],
  });
  const compiled = engine.compile({ mainFileContent: source, inputs });
  const { result } = compiled;
  if (!result) {
    const faults = (compiled.takeError()?.shortDiagnostics ?? []) as { message: string }[];
    return { fault: faults.map(({ message }) => message).join('; ') };
  }
  return {
    bytes: engine.pdf(result, { pdfTags: tagged }),
    pages: result.numOfPages,
    found: engine.query(result, { selector: '<found>', field: 'value' }) as unknown[],
  };
}

process.once('message', (job: Job) => process.send?.(typeset(job), () => process.exit()));
