import { strToU8, zipSync } from 'fflate';

const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

const escaped = (text) => text.replace(/&/g, '&amp;').replace(/</g, '&lt;').replace(/"/g, '&quot;');

const relationships = (entries) =>
  `<Relationships>${entries.map(([type, target], at) => `<Relationship Id="r${at}" Type="${OFFICE}/${type}" Target="${target}"/>`).join('')}</Relationships>`;

/** A cell is text, a number, `[number, format code]`, or `{ xml }` for what follows `<c r="A1"`. */
function cellXml(cell, address, formats) {
  if (cell === undefined) return '';
  if (typeof cell === 'string') return `<c r="${address}" t="inlineStr"><is><t>${escaped(cell)}</t></is></c>`;
  if (typeof cell === 'number') return `<c r="${address}"><v>${cell}</v></c>`;
  if (cell.xml) return `<c r="${address}"${cell.xml}</c>`;
  return `<c r="${address}" s="${formats.push(cell[1])}"><v>${cell[0]}</v></c>`;
}

/** The parts of a workbook, written out so that a test can hold what no library would write. */
export function workbookParts(sheets) {
  const formats = [];
  const parts = {};
  sheets.forEach(({ rows = [], merges = [], xml = '' }, index) => {
    const data = rows.map(
      (row, at) =>
        `<row r="${at + 1}">${row.map((cell, column) => cellXml(cell, `${String.fromCharCode(65 + column)}${at + 1}`, formats)).join('')}</row>`,
    );
    parts[`xl/worksheets/${index}.xml`] =
      `<worksheet><sheetData>${data.join('')}${xml}</sheetData><mergeCells>${merges.map((ref) => `<mergeCell ref="${ref}"/>`).join('')}</mergeCells></worksheet>`;
  });
  const idOf = (format, at) => (typeof format === 'number' ? format : 164 + at);
  return {
    ...parts,
    '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
    'xl/_rels/workbook.xml.rels': relationships([
      ...sheets.map((_sheet, index) => ['worksheet', `worksheets/${index}.xml`]),
      ['styles', '/xl/styles.xml'],
      ['sharedStrings', 'sharedStrings.xml'],
    ]),
    'xl/workbook.xml': `<workbook><sheets>${sheets.map(({ name = 'Sheet1', state = 'visible' }, at) => `<sheet name="${escaped(name)}" state="${state}" r:id="r${at}"/>`).join('')}</sheets></workbook>`,
    'xl/styles.xml': `<styleSheet><numFmts>${formats.map((code, at) => `<numFmt numFmtId="${164 + at}" formatCode="${escaped(String(code))}"/>`).join('')}</numFmts><cellXfs><xf numFmtId="0"/>${formats.map((format, at) => `<xf numFmtId="${idOf(format, at)}"/>`).join('')}</cellXfs></styleSheet>`,
  };
}

export const zipped = (parts) =>
  Buffer.from(
    zipSync(
      Object.fromEntries(
        Object.entries(parts).map(([name, content]) => [
          name,
          typeof content === 'string' ? strToU8(content) : content,
        ]),
      ),
      { level: 1, mtime: '2024-01-01' },
    ),
  );

export const workbook = (...sheets) => zipped(workbookParts(sheets));
