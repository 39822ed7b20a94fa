import { byFields, isPanel } from '@charline/project';
import { layeredSection } from './clt';
import { type Charring, laminatedSection } from './laminated';
import { memberSection } from './member';
import { type CrossSection, crossSection, SECTION_FIELDS, type SectionFields } from './model';

/** Enough for one element and the grades that its remedies try. Keeping more would cost more than it saves. */
const MOST_ODD_SECTIONS = 12;

const isWhole = (count: number): boolean => Math.abs(count - Math.round(count)) < 1e-6;
const isRound = (inches = 0): boolean => isWhole(16 * inches) || isWhole(25.4 * inches);

/** Whether a section is in whole sixteenths or millimetres, as those are that come up again. */
const isOrdinary = ({ width, depth, layup }: SectionFields): boolean =>
  isRound(width) && isRound(depth) && isRound(layup?.[0]?.thickness);

/** Gives an element's cross-section, remembered: a search for remedies tries the same ones on element after element. */
export function sections(charring: Charring): (element: SectionFields) => CrossSection {
  const sectionOf = (fields: SectionFields) => {
    if (!isPanel(fields)) return crossSection(memberSection(fields));
    return crossSection(
      fields.product === 'clt' ? layeredSection(fields) : laminatedSection(fields, charring),
    );
  };
  const ordinary = byFields(SECTION_FIELDS, sectionOf);
  const odd = byFields(SECTION_FIELDS, sectionOf, MOST_ODD_SECTIONS);
  return (element) => (isOrdinary(element) ? ordinary(element) : odd(element));
}
