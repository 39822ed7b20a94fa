import { type ComponentType, type ReactNode, useLayoutEffect, useRef } from 'react';
import { access } from '../api/client';
import { OverviewContext, useProjectOverview } from '../api/overview';
import { useAnswer } from '../api/use-answer';
import { loadVocabulary } from '../api/vocabulary';
import { AssembliesScreen } from '../assemblies/AssembliesScreen';
import { ProjectTestScreen } from '../assemblies/ProjectTestScreen';
import { BuildingScreen } from '../building/BuildingScreen';
import { CharScreen } from '../char/CharScreen';
import { Awaiting, Empty } from '../controls/states';
import { Toast } from '../controls/Toast';
import { ElementsScreen } from '../elements/ElementsScreen';
import { TemplatesScreen } from '../elements/TemplatesScreen';
import { VocabularyContext } from '../forms/vocabulary';
import { LeadsScreen } from '../leads/LeadsScreen';
import { NarrativeScreen } from '../narrative/NarrativeScreen';
import { RulesScreen } from '../rules/RulesScreen';
import { ScheduleScreen } from '../schedule/ScheduleScreen';
import { SizingScreen } from '../sizing/SizingScreen';
import { SubmittalScreen } from '../submittal/SubmittalScreen';
import { address, hrefOf } from './address';
import { Banners } from './Banners';
import { Boundary } from './Boundary';
import { TokenForm } from './TokenForm';
import { Brand, TopBar } from './TopBar';

const SCREENS = new Map<string, ComponentType>([
  ['elements', ElementsScreen],
  ['templates', TemplatesScreen],
  ['building', BuildingScreen],
  ['schedule', ScheduleScreen],
  ['assemblies', AssembliesScreen],
  ['project-tests', ProjectTestScreen],
  ['leads', LeadsScreen],
  ['size', SizingScreen],
  ['char', CharScreen],
  ['rules', RulesScreen],
  ['submittal', SubmittalScreen],
  ['narrative', NarrativeScreen],
]);

const NotFound = () => (
  <div className="page">
    <Empty title="There is nothing at this address">
      <a href={hrefOf('elements')}>Go to the elements</a>
    </Empty>
  </div>
);

function Workspace() {
  const { screen, item } = address.use();
  const main = useRef<HTMLElement>(null);
  useLayoutEffect(() => void main.current?.scrollTo(0, 0), [screen, item]);
  const Screen = SCREENS.get(screen) ?? NotFound;
  return (
    <OverviewContext value={useProjectOverview()}>
      <TopBar />
      <Banners />
      <main ref={main}>
        <Boundary key={screen}>
          <Screen />
        </Boundary>
        <Toast />
      </main>
    </OverviewContext>
  );
}

const Porch = ({ children }: { children: ReactNode }) => (
  <main className="porch">
    <div className="card stack">
      <Brand />
      {children}
    </div>
  </main>
);

function Connected() {
  const vocabulary = useAnswer(loadVocabulary, []);
  if (!vocabulary.data)
    return (
      <Porch>
        <Awaiting answer={vocabulary}>Starting</Awaiting>
      </Porch>
    );
  return (
    <VocabularyContext value={vocabulary.data}>
      <Workspace />
    </VocabularyContext>
  );
}

export function App() {
  const { token, wanted } = access.use();
  if (!wanted) return <Connected />;
  return (
    <Porch>
      <TokenForm refused={token !== ''} />
    </Porch>
  );
}
