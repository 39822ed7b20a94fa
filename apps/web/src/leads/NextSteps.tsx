import { useProject } from '../project/store';
import { draftsOf, idOf } from '../project/values';
import { comparisonHref, requestHref } from './address';

/** Leads on from a test that was tried on the element at `index`. */
export function NextSteps({ test, index, lacking }: { test: string; index: number; lacking: boolean }) {
  const element = idOf(draftsOf(useProject().elements)[index]);
  return (
    <p className="row">
      {lacking && (
        <a className="button small" href={requestHref(element, test)}>
          Ask the maker, or enter the report
        </a>
      )}
      <a className="button small" href={comparisonHref(element, [test])}>
        Compare with other tests
      </a>
    </p>
  );
}
