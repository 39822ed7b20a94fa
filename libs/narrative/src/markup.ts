const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Text on one line, without the control, reordering and unpaired characters that XML or a reader cannot take. */
export const printable = (text: string): string =>
  text
    .replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ')
    .replace(/[\p{Cs}\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu, '');

export const escapeXml = (text: string): string =>
  printable(text).replace(/[&<>"]/g, (character) => ENTITIES[character] ?? '');

export type Attributes = Readonly<Record<string, string | number | undefined>>;

const attribute = ([name, value]: [string, Attributes[string]]): string =>
  value === undefined
    ? ''
    : ` ${name}="${typeof value === 'number' ? Number(value.toFixed(2)) : escapeXml(value)}"`;

/** An element of SVG, MathML or HTML. Its attributes are escaped; its children are markup already. */
export const tag = (name: string, attributes: Attributes, ...children: readonly string[]): string =>
  `<${name}${Object.entries(attributes).map(attribute).join('')}>${children.join('')}</${name}>`;
