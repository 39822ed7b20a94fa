import { type Formula, PRIME, type Term } from './formula';

const COMMANDS: Readonly<Record<string, string>> = {
  '×': String.raw`\times `,
  '−': '-',
  '∗': String.raw`\ast `,
  [PRIME]: String.raw`\prime `,
};

const upright = (text: string): string =>
  String.raw`\text{${text.replace(/[\\{}$%&#_^~]/g, (mark) => (mark === '%' ? '\\%' : ' '))}}`;

function command(term: Term): string {
  switch (term.type) {
    case 'thin':
      // Markdown would take the backslash of \, for an escape.
      return String.raw`\thinspace `;
    case 'number':
      return term.text.replace('−', '-').replaceAll(',', '{,}');
    case 'variable':
      return term.text;
    case 'word':
      return upright(term.text);
    case 'operator':
      return ` ${(COMMANDS[term.text] ?? term.text).trim()} `;
    case 'sign':
      return COMMANDS[term.text] ?? term.text;
    case 'scripts':
      return `{${latex(term.base)}}${term.sub ? `_{${upright(term.sub)}}` : ''}${term.sup ? `^{${latex(term.sup)}}` : ''}`;
    case 'fraction':
      return String.raw`\frac{${latex(term.over)}}{${latex(term.under)}}`;
    case 'root':
      return String.raw`\sqrt{${latex(term.of)}}`;
    case 'fence':
      return String.raw`\left(${latex(term.of)}\right)`;
  }
}

/** For Markdown, and for the docx package to turn into Word's own equations. */
export const latex = (formula: Formula): string => formula.map(command).join('').trim();
