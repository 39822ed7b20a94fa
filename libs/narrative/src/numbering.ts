import type { Block, Heading, Text } from './document';

/** Gives headings, tables and figures their labels, and says what a reference to each anchor reads. */
function labelled(blocks: readonly Block[]): [Block[], Map<string, string>] {
  const names = new Map<string, string>();
  const counts = { section: 0, appendix: 0, subsection: 0, table: 0, figure: 0 };

  function number({ level }: Heading, appendix: boolean): string {
    if (level === 1) counts[appendix ? 'appendix' : 'section'] += 1;
    counts.subsection = level === 1 ? 0 : counts.subsection + 1;
    const major = appendix ? String.fromCharCode(64 + counts.appendix) : String(counts.section);
    return level === 1 ? major : `${major}.${counts.subsection}`;
  }

  const numbered = blocks.map((block): Block => {
    if (block.type === 'heading' && block.level < 3) {
      const appendix = block.appendix === true || counts.appendix > 0;
      const label = number(block, appendix);
      const anchor = block.anchor ?? `section-${label.replace('.', '-')}`;
      names.set(anchor, `${appendix ? 'Appendix' : 'Section'}\u00a0${label}`);
      return { ...block, label, anchor };
    }
    if ((block.type !== 'table' && block.type !== 'figure') || block.caption === undefined) return block;
    const label = `${block.type === 'table' ? 'Table' : 'Figure'}\u00a0${++counts[block.type]}`;
    if (block.anchor) names.set(block.anchor, label);
    return { ...block, label };
  });
  return [numbered, names];
}

/** Numbers a document's parts and fills in its cross-references. */
export function numbered(blocks: readonly Block[]): Block[] {
  const [parts, names] = labelled(blocks);
  const resolved = (text: Text): Text =>
    text.map((span) => {
      if (span.link === undefined) return span;
      const name = names.get(span.link);
      if (name === undefined)
        throw new Error(`The narrative refers to ${span.link}, which it does not hold.`);
      return { ...span, text: span.text || name };
    });
  return parts.map((block) => {
    if (block.type === 'paragraph') return { ...block, text: resolved(block.text) };
    if (block.type === 'list') return { ...block, items: block.items.map(resolved) };
    return block.type === 'table' ? { ...block, rows: block.rows.map((row) => row.map(resolved)) } : block;
  });
}
