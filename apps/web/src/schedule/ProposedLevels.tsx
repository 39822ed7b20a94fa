import { type Quantity, show } from '@charline/result';
import type { ImportedModel } from '../api/model';
import { spanOf, withLevels } from '../building/levels';
import { announceChange } from '../controls/Toast';
import { currentProject, setField } from '../project/store';
import { draftsOf, entriesOf } from '../project/values';
import { Notes } from '../results/notes';
import { go, hrefOf } from '../shell/address';

const spelled = ({ value, unit }: Quantity): string => `${Number(value.toFixed(2))} ${unit}`;

/** Levels take the place of the fields that they give. A story keeps the uses that it has. */
function adopt(proposed: ImportedModel['levels']): void {
  const [building = {}] = draftsOf(currentProject().building);
  const [only, another] = entriesOf(building.occupancy);
  const levels = proposed.map(({ story, height, area }) => {
    const { through: _through, ...kept } =
      draftsOf(building.levels).find((level) => spanOf(level)?.includes(story)) ?? {};
    const uses = [{ occupancy: another ? undefined : only, area: area ? spelled(area) : undefined }];
    return { uses, ...kept, story, storyHeight: spelled(height), proposed: true };
  });
  setField(['building'], { ...withLevels(building), levels });
  announceChange("The building now has the model's levels. Check the uses of each.");
  go(hrefOf('building'));
}

export const ProposedLevels = ({ levels }: Pick<ImportedModel, 'levels'>) => (
  <div>
    <Notes
      title="Levels proposed from its stories"
      notes={levels.map(
        ({ story, name, height, area }) =>
          `Story ${story}, ${name}: ${show(height)} high${area ? `, ${show(area)}` : ''}`,
      )}
    />
    <button type="button" onClick={() => adopt(levels)}>
      Use these levels
    </button>
  </div>
);
