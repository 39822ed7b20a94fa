import { SaxesParser } from 'saxes';
import { damaged } from './archive';

export type Attributes = Readonly<Record<string, string | undefined>>;

export interface XmlVisitor {
  open?(name: string, attributes: Attributes): void;
  /** `text` is what the element holds, where that is text alone. */
  close?(name: string, text: string): void;
}

const DEEPEST = 64;
const MOST_ATTRIBUTES = 200;

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Visits the elements of a part in order, without building a tree or expanding declared entities. */
export function walkXml(xml: string, { open, close }: XmlVisitor): void {
  let text = '';
  let [depth, attributeCount] = [0, 0];
  const parser = new SaxesParser({ position: false, xmlns: false });
  parser.on('error', () => {
    throw damaged();
  });
  parser.on('attribute', () => {
    if (++attributeCount > MOST_ATTRIBUTES) throw damaged();
  });
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > DEEPEST) throw damaged();
    text = '';
    attributeCount = 0;
    open?.(localName(name), attributes);
  });
  parser.on('text', (more) => (text += more));
  parser.on('cdata', (more) => (text += more));
  parser.on('closetag', ({ name }) => {
    depth--;
    close?.(localName(name), text);
    text = '';
  });
  parser.write(xml).close();
}

export const isSet = (flag?: string): boolean => flag === '1' || flag === 'true';

/** Whether an element of a font strikes its text through. */
export const strikes = (name: string, { val = '1' }: Attributes): boolean => name === 'strike' && isSet(val);

/** Gathers the runs of a string, without its phonetic guide. */
export class RichText {
  private text = '';
  private run = '';

  close(name: string, text: string): void {
    if (name === 't') [this.text, this.run] = [this.text + this.run, text];
    else if (name === 'rPh') this.run = '';
  }

  take(): string {
    const whole = this.text + this.run;
    this.text = this.run = '';
    return whole.replace(/_x([\dA-Fa-f]{4})_/g, (_escape, code: string) =>
      String.fromCharCode(parseInt(code, 16)),
    );
  }
}
