import { STATUSES } from '@charline/result';
import type { NarrativeDocument } from '../../document';
import type { Paper } from '../../options';
import { COLORS } from '../writer';

const SANS = 'Arimo, Arial, Helvetica, sans-serif';

/** A CSS string in which anything but a letter, digit or space is escaped, so that it cannot end the style sheet. */
const quoted = (text: string): string =>
  `"${text.replace(/[^A-Za-z\d ]/gu, (character) => `\\${character.codePointAt(0)?.toString(16)} `)}"`;

const pageStyle = ({ draft, project, footer }: NarrativeDocument, paper: Paper): string => `
@page {
  size: ${paper}; margin: 0.95in 0.9in; font: 7.5pt ${SANS}; color: #${COLORS.citation};
  @top-left { content: ${quoted(project)}; }
  @top-right { content: ${quoted(draft ?? '')}; color: #${COLORS['not-satisfied']}; font-weight: bold; }
  @bottom-left { content: ${quoted(footer)}; }
  @bottom-right { content: "Page " counter(page) " of " counter(pages); }
}`;

export const styleSheet = (document: NarrativeDocument, paper: Paper): string => `
:root { color-scheme: only light; }
body { margin: 0 auto; padding: 0 1.25rem 2rem; max-width: 50rem; color: #1c1c1c; background: #fff;
  font: 1.0625rem/1.5 "Libertinus Serif", Cambria, Georgia, serif; overflow-wrap: break-word; }
h1, h2, h3, h4, table, figcaption, nav, footer, .cover, .draft, .seal { font-family: ${SANS}; }
h1, h2, h3, h4 { color: #${COLORS.accent}; line-height: 1.25; break-after: avoid; scroll-margin-top: 3rem; }
h1 { font-size: 2rem; margin: 0.4rem 0; }
h2 { font-size: 1.3rem; margin: 2.4rem 0 0.8rem; padding-bottom: 0.3rem; border-bottom: 1px solid; }
h3 { font-size: 1.08rem; margin: 1.8rem 0 0.5rem; }
h4 { font-size: 0.95rem; margin: 1.3rem 0 0.4rem; }
a { color: inherit; text-decoration-color: #${COLORS.rule}; }
li { margin: 0.25rem 0; }
.cover { padding-top: 3rem; }
.cover h1 span { display: block; margin-bottom: 0.6rem; font-size: 1rem; color: #${COLORS.citation}; }
nav ol { list-style: none; padding: 0; font-size: 0.9rem; }
nav .level-1 { font-weight: bold; margin-top: 0.5rem; }
nav .level-2 { padding-left: 1.4rem; }
.draft { position: sticky; top: 0; z-index: 1; margin: 0; padding: 0.4rem; text-align: center; font-size: 0.85rem;
  font-weight: bold; color: #fff; background: #${COLORS['not-satisfied']}; }
.scroll { overflow-x: auto; margin: 1rem 0; }
table { width: 100%; border-collapse: collapse; font-size: 0.82rem; line-height: 1.35; }
caption, figcaption { text-align: left; font-size: 0.82rem; padding: 0.4rem 0; }
th, td { padding: 0.35rem 0.5rem; text-align: left; vertical-align: top; border-bottom: 1px solid #${COLORS.rule}; }
thead th { background: #${COLORS.shade}; border-bottom-color: #${COLORS.accent}; vertical-align: bottom; }
tr, figure, .seal { break-inside: avoid; }
.numeric { text-align: right; }
.calculation td { vertical-align: middle; }
.calculation tbody th { padding-top: 0.8rem; color: #${COLORS.accent}; }
.calculation div + div { margin: 0.35rem 0 0 1.5rem; }
math { font: 0.9rem "Cambria Math", "STIX Two Math", "Latin Modern Math", "DejaVu Math TeX Gyre", math; }
mfrac mfrac { math-style: normal; math-depth: 0; }
figure { margin: 1.2rem 0; }
svg { display: block; width: 100%; max-width: 44rem; height: auto; margin: auto; }
.citation, footer { color: #${COLORS.citation}; }
${STATUSES.map((status) => `.${status} { color: #${COLORS[status]}; font-weight: bold; }`).join('\n')}
.seal { display: flex; flex-wrap: wrap; gap: 2rem; margin: 1.5rem 0; font-size: 0.82rem; }
.seal dl { flex: 1 1 14rem; display: grid; grid-template-columns: auto 1fr; gap: 0 1rem; align-items: end; margin: 0; }
.seal dd { margin: 0; min-height: 1.5em; border-bottom: 1px solid; }
.seal p { display: grid; place-items: end center; box-sizing: border-box; width: 2.4in; height: 2.4in; margin: 0;
  padding: 0.4rem; border: 1px solid; text-align: center; color: #${COLORS.citation}; }
footer { margin-top: 3rem; font-size: 0.75rem; }
@media print {
  :root { font-size: 10pt; }
  body { max-width: none; padding: 0; }
  .draft { position: static; color: #${COLORS['not-satisfied']}; background: none; }
  .narrative .cover, nav { break-after: page; }
  .appendix { break-before: page; }
  .scroll { overflow: visible; }
  footer { display: none; }
}${pageStyle(document, paper)}
`;
