// The notices that must travel with the packages that are bundled into dist/.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** A package's name and version, then its licence and any notices. Some name a licence and ship no text of it. */
export function licenceOf(folder) {
  const read = (file) => readFileSync(join(folder, file), 'utf8').trim();
  const { name, version, license } = JSON.parse(read('package.json'));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice|thirdpartynotices)/i.test(file))
    .map(read);
  if (texts.length === 0 && !license) throw new Error(`${name} has no licence, so it cannot be bundled.`);
  return `${name} ${version}\n\n${texts.join('\n\n') || `Licence: ${license}`}\n`;
}

/** Writes the licence of each package that has code in these esbuild results. */
export function writeLicences(file, bundles) {
  const inputs = bundles.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const folders = inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []);
  writeFileSync(
    file,
    [...new Set(folders)]
      .sort()
      .map(licenceOf)
      .join(`\n${'-'.repeat(80)}\n\n`),
  );
}
