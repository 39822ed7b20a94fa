import { buildingBasis, type Finding } from '@charline/result';
import { compareTypes, describesBuilding } from '../api/evaluation';
import { useOverview } from '../api/overview';
import { useAnswer } from '../api/use-answer';
import { listProvisions } from '../api/vocabulary';
import { Card } from '../controls/Card';
import { Fold } from '../controls/Fold';
import { Empty, Failure, Loading, Outdated } from '../controls/states';
import { Tabs } from '../controls/Tabs';
import { dotted, type Field } from '../forms/form';
import { pathOfQuestion } from '../forms/places';
import { Refusal } from '../forms/Problems';
import { ProjectForm } from '../forms/providers';
import { type Section, Sections } from '../forms/Sections';
import { useProjectField, useVocabulary } from '../forms/vocabulary';
import { units, useProject } from '../project/store';
import { type Draft, draftsOf, entriesOf } from '../project/values';
import { Findings, Notes } from '../results/notes';
import { RestsOn } from '../results/RestsOn';
import { address, hrefOf } from '../shell/address';
import { Split } from '../shell/Split';
import { GIVEN_BY_LEVELS } from './levels';
import { NotExamined } from './NotExamined';
import { Spaces, spaceIdOf } from './Spaces';
import { Stack } from './Stack';
import { Stories } from './Stories';
import { TypeTable } from './TypeTable';

const ABOVE_STACK: readonly Section[] = [
  { title: 'Code and use', names: ['code', 'constructionType', 'occupancy', 'sprinklers', 'riskCategory'] },
  { title: 'Size', names: ['stories', 'height', 'storyArea', 'totalArea'] },
];

const BELOW_STACK: readonly Section[] = [
  {
    title: 'Mixed uses, roof and special provisions',
    folded: true,
    names: ['mixedOccupancy', 'roofUses', 'specialProvisions', 'parkingType', 'voiceAlarm'],
  },
  {
    title: 'Podium, basements and frontage',
    folded: true,
    names: ['podiumStories', 'podiumSprinklers', 'basements', 'firstFloor', 'highestFloor', 'frontage'],
  },
  {
    title: 'Fire areas and sprinkler thresholds',
    folded: true,
    names: ['fireAreas', 'lowestFloor', 'roofHeight', 'occupiableRoof', 'highStoryOccupants'],
  },
  { title: 'Other fields', folded: true },
];

/** The building's fields for the sections around the stack. What levels give is offered only while the file states it. */
function fieldsOf(group: Field, building: Draft, leftOut: readonly Section[]): Field {
  const derived = building.levels ? GIVEN_BY_LEVELS.filter((name) => building[name] === undefined) : [];
  const hidden = ['levels', ...derived, ...leftOut.flatMap(({ names = [] }) => names)];
  return { ...group, fields: group.fields?.filter(({ name }) => !hidden.includes(name)) };
}

function Comparison() {
  const [project, system] = [useProject(), units.use()];
  const answer = useAnswer(
    (signal) => compareTypes(project, system, signal),
    [project.building, project.amendments, system],
  );
  return (
    <>
      {!answer.error?.problems.length && <Failure answer={answer} />}
      {answer.data ? (
        <TypeTable comparison={answer.data} />
      ) : (
        answer.pending && <Loading>Comparing construction types</Loading>
      )}
    </>
  );
}

function AsDesigned({ findings }: { findings: readonly Finding[] }) {
  const { data } = useOverview();
  if (!data) return null;
  return (
    <>
      <Card title="This building as designed">
        <Findings findings={findings} owner={['building']} />
        <Notes title="Local amendments" notes={data.amendments} />
        {data.inspections.length > 0 && (
          <Fold title="Special inspections" aside={data.inspections.length} className="inset">
            <Notes notes={data.inspections} />
          </Fold>
        )}
      </Card>
      <RestsOn title="What the building rests on" basis={buildingBasis({ ...data, findings })} />
    </>
  );
}

export function BuildingScreen() {
  const [project, overview, { item }] = [useProject(), useOverview(), address.use()];
  const [building, vocabulary] = [useProjectField('building'), useVocabulary()];
  const amended = project.amendments !== undefined;
  const provisions = useAnswer(async (signal) => (amended ? listProvisions(signal) : []), [amended]);
  const findings = overview.data?.findings ?? [];
  const spaces = entriesOf(project.spaces).length;
  const [draft = {}] = draftsOf(project.building);
  const form = (
    <>
      <Sections group={fieldsOf(building, draft, [])} path={['building']} layout={ABOVE_STACK} />
      <Stack building={building} />
      <Sections group={fieldsOf(building, draft, ABOVE_STACK)} path={['building']} layout={BELOW_STACK} />
      <Sections
        group={vocabulary.project}
        path={[]}
        layout={[
          { title: 'Shown by others', names: ['byOthers'], folded: true },
          { title: 'Local amendments', names: ['amendments'], folded: true },
        ]}
      />
    </>
  );
  return (
    <ProjectForm
      problems={overview.error?.problems}
      suggestions={{ provision: provisions.data }}
      wanted={findings
        .flatMap(({ missing }) => missing)
        .map(({ field }) => dotted(pathOfQuestion(field, ['building'])))}
    >
      <Split wide form={form} busy={overview.pending}>
        <header className="page-head">
          <h1>Building</h1>
          <Tabs
            label="Building"
            current={hrefOf('building', item)}
            tabs={[
              [hrefOf('building'), 'Construction types'],
              [hrefOf('building', 'spaces'), `Exposed timber in IV-B${spaces ? ` (${spaces})` : ''}`],
            ]}
          />
        </header>
        <Refusal answer={overview} />
        {item === 'spaces' ? (
          <Spaces />
        ) : describesBuilding(project) ? (
          <Outdated when={overview.error !== undefined}>
            <Stories />
            <NotExamined />
            <Comparison />
            <AsDesigned findings={findings.filter((finding) => spaceIdOf(finding) === undefined)} />
          </Outdated>
        ) : (
          <Empty title="Describe the building">
            <p>
              With its occupancy, sprinklers, stories, height and area, Charline compares every construction
              type and works out the rating that each element needs. Without them, each element states its own
              rating.
            </p>
          </Empty>
        )}
      </Split>
    </ProjectForm>
  );
}
