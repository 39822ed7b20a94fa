import { convert, measure, type UnitSystem } from '@charline/result';
import {
  jointPhrase,
  loadingPhrase,
  protectionPhrase,
  resultPhrase,
  sectionPhrase,
  titleOf,
  toppingPhrase,
} from './phrases';
import { plyCountOf, thicknessOf } from './record';
import type { Assembly } from './shape';
import { type StoredAssembly, testOf } from './store/document';

/** A stored record as it is shown. */
export function assemblyOf(document: StoredAssembly, units: UnitSystem = 'us'): Assembly {
  const test = testOf(document);
  const thickness = thicknessOf(test);
  return {
    id: test.id,
    title: titleOf(test, units),
    origin: document.origin,
    version: document.version,
    updatedAt: document.updatedAt,
    kind: test.kind,
    product: test.product,
    evidence: test.evidence,
    standard: test.standard,
    ratingMinutes: test.rating,
    timeReachedMinutes: test.timeReached,
    endedBy: test.endedBy,
    fRatingMinutes: test.fRating,
    tRatingMinutes: test.tRating,
    result: resultPhrase(test),
    plies: plyCountOf(test),
    thickness: thickness === undefined ? undefined : convert(measure(thickness, 'in'), units),
    section: sectionPhrase(test, units),
    grade: test.grade,
    species: test.species,
    manufacturer: test.manufacturer,
    protection: protectionPhrase(test.protection, units),
    topping: toppingPhrase(test.topping, units),
    joint: jointPhrase(test.joint, units),
    loading: loadingPhrase(test, units),
    hoseStream: test.hoseStream,
    laboratory: test.laboratory,
    sponsor: test.sponsor,
    report: test.report,
    date: test.date,
    limitations: test.limitations ?? [],
    cautions: test.cautions ?? [],
    notes: test.notes,
    sources: test.sources ?? [],
    record: document.record,
  };
}
