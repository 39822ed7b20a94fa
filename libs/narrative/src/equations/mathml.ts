import { escapeXml, tag } from '../markup';
import type { Formula, Term } from './formula';

const row = (formula: Formula): string => tag('mrow', {}, ...formula.map(element));
const words = (text: string): string => tag('mtext', {}, escapeXml(text));

function scripts({ base, sub, sup }: Extract<Term, { type: 'scripts' }>): string {
  const name = `m${sub ? 'sub' : ''}${sup ? 'sup' : ''}`;
  return tag(name, {}, row(base), sub ? words(sub) : '', sup ? row(sup) : '');
}

function element(term: Term): string {
  switch (term.type) {
    case 'thin':
      return tag('mspace', { width: '0.2em' });
    case 'number':
      return tag('mn', {}, escapeXml(term.text));
    case 'variable':
      // Only an identifier of one letter is set in italics.
      return [...term.text].map((letter) => tag('mi', {}, escapeXml(letter))).join('');
    case 'word':
      return words(term.text);
    case 'operator':
      return tag('mo', { form: 'infix' }, escapeXml(term.text));
    case 'sign':
      return tag('mo', { lspace: 0, rspace: 0, stretchy: 'false' }, escapeXml(term.text));
    case 'scripts':
      return scripts(term);
    case 'fraction':
      return tag('mfrac', {}, row(term.over), row(term.under));
    case 'root':
      return tag('msqrt', {}, row(term.of));
    case 'fence':
      return tag('mrow', {}, tag('mo', {}, '('), row(term.of), tag('mo', {}, ')'));
  }
}

export const mathml = (formula: Formula): string => tag('math', { displaystyle: 'true' }, row(formula));
