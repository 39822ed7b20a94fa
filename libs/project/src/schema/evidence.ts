import { field, flag, group, list, quantity, text } from './fields';

const citedDesign = group('CitedDesign', {
  reference: text().meta({ title: 'Reference', description: 'Publisher and design, listing or approval number.' }),
  rating: field(quantity('time'), { title: 'Listed rating', description: 'The rating that it gives.' }),
  reviewed: field(flag(), {
    title: 'Reviewed',
    description: 'Your word that you have read the design, and that the element is built to it.',
  }),
});

const openQuestion = group('OpenQuestion', {
  field: text().meta({ title: 'Field', description: 'The field or schedule column that is in doubt.' }),
  question: text().meta({ title: 'Question', description: 'What must be settled.' }),
});

/** Documents that the designer relies on for an element. */
export const evidenceFields = {
  testsReviewed: field(list(text()), {
    title: 'Tests reviewed',
    description: 'Ids of tests whose report and limitations you have read.',
  }),
  approvedSource: field(citedDesign, {
    title: 'Approved source',
    description: 'A design documented in an approved source (IBC 703.2.2 item 1).',
  }),
  prescriptive: field(citedDesign, {
    title: 'Prescriptive design',
    description: 'A prescriptive design of IBC 721 (703.2.2 item 2).',
  }),
  certifiedDesign: field(citedDesign, {
    title: 'Certified design',
    description: 'A design certified by an approved agency (IBC 703.2.2 item 5).',
  }),
  alternativeMethod: field(citedDesign, {
    title: 'Alternative method',
    description: 'An alternative method put to the building official (IBC 703.2.3).',
  }),
  route: field(text(), {
    title: 'Route',
    description: 'The route to rely on in place of the recommended one, such as nds or test:T1.',
  }),
  openQuestions: field(list(openQuestion), {
    title: 'Open questions',
    description: 'Doubts, such as those left by reading a schedule. The element cannot pass until they are removed.',
  }),
};
