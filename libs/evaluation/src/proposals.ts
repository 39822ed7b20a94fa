import { type Element, type Proposable, standingProposals } from '@charline/project';
import { finding } from '@charline/requirements';
import type { Finding, Missing } from '@charline/result';

const CITATION = 'IBC 703.2';
/** What a beam may run past the centres of its supports without having a cantilever. */
const BEARINGS_INCHES = 24;

const PROPOSALS: Readonly<Record<Proposable, string>> = {
  spans: 'The spans, between centres of supports, are',
  cantilevers: 'The cantilevers are',
  height: 'The unbraced height is',
  exposed: 'That a deck covers the top face is',
  carries: 'What it carries is',
  supports: 'That it supports only a roof is',
  loadBearing: 'That the wall bears no load is',
};

function unspanned({ kind, spans, cantilevers, ifc }: Element): Missing[] {
  const checked = [...(spans ?? []), cantilevers?.left ?? 0, cantilevers?.right ?? 0];
  const over = (ifc?.length ?? 0) - checked.reduce((sum, part) => sum + part);
  const question = 'The model has it well over the length of its spans and cantilevers. What are they?';
  return kind === 'beam' && spans && over > BEARINGS_INCHES ? [{ field: 'spans', question }] : [];
}

/** What an imported element takes from its model's geometry, as assumptions that its verdict rests on. */
export function geometryFindings(element: Element): Finding[] {
  const assumptions = standingProposals(element).map((field) => ({
    message: `${PROPOSALS[field]} proposed from the model's geometry, and not confirmed.`,
  }));
  const missing = unspanned(element);
  if (assumptions.length + missing.length === 0) return [];
  const [status, message] =
    missing.length > 0
      ? (['undetermined', 'Its spans do not agree with the model.'] as const)
      : (['satisfied', "Some of its facts are proposed from the model's geometry."] as const);
  return [finding('geometry', status, { message, citation: CITATION }, { assumptions, missing })];
}
