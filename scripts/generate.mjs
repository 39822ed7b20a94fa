import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { format, getFileInfo, resolveConfig } from 'prettier';

/** Writes a generated file in the project's format. With --check it only fails if the file is stale. */
export async function generate(file, content) {
  const { inferredParser } = await getFileInfo(file);
  const text = inferredParser
    ? await format(content, { ...(await resolveConfig(file)), filepath: file })
    : content;
  if (!process.argv.includes('--check')) writeFileSync(file, text);
  else if (!existsSync(file) || readFileSync(file, 'utf8') !== text) {
    console.error(`${file} is stale. Run npm run generate.`);
    process.exitCode = 1;
  }
}

export const markdownTable = (heading, rows) =>
  [heading, heading.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
