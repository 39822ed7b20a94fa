import { drawBuilding } from '@charline/narrative/figures';
import { showRating, someOf } from '@charline/result';
import { useOverview } from '../api/overview';
import { Card } from '../controls/Card';
import { Fold } from '../controls/Fold';
import { Citation } from '../results/notes';

/** The building in section, with the area calculation and the separations that follow from it. */
export function Stories() {
  const { levels, roofUses, areaCalculation, separations } = useOverview().data ?? {};
  if (!levels && !areaCalculation) return null;
  return (
    <Card title={levels ? 'Section and allowable area' : 'Allowable area'}>
      {levels && (
        <div
          className="figure"
          dangerouslySetInnerHTML={{ __html: drawBuilding(levels, roofUses ?? []).svg }}
        />
      )}
      {areaCalculation && (
        <Fold title="Area calculation" className="inset">
          <div className="table-frame" tabIndex={0}>
            <table aria-label="Area calculation">
              <thead>
                <tr>
                  <th scope="col">Item</th>
                  <th scope="col">Calculation</th>
                  <th scope="col">Result</th>
                </tr>
              </thead>
              <tbody>
                {areaCalculation.map(({ label, working, result, citation }) => (
                  <tr key={label}>
                    <th scope="row">
                      {label} <Citation citation={citation} />
                    </th>
                    <td>{working}</td>
                    <td>{result}</td>
                  </tr>
                ))}
              </tbody>
            </table>
          </div>
        </Fold>
      )}
      {separations && separations.length > 0 && (
        <Fold title="Separations" aside={separations.length} className="inset">
          <ul className="remedies">
            {separations.map((separation, index) => (
              <li key={index}>
                <span>
                  {separation.message}: {showRating(separation.minutes)}. <Citation {...separation} />
                </span>
                <span>{someOf(separation.elements) || 'No element'}</span>
              </li>
            ))}
          </ul>
        </Fold>
      )}
    </Card>
  );
}
