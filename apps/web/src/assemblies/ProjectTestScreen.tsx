import { useOverview } from '../api/overview';
import { IconButton } from '../controls/Icon';
import { Empty } from '../controls/states';
import { announceChange } from '../controls/Toast';
import { ProjectForm } from '../forms/providers';
import { Sections } from '../forms/Sections';
import { currentProject, setField, useProject } from '../project/store';
import { type Draft, draftsOf, freeId, idOf } from '../project/values';
import { address, go, hrefOf } from '../shell/address';
import { Split } from '../shell/Split';
import { BackToSearch } from './BackToSearch';
import { TEST_LAYOUT, useTestForm } from './test-form';
import { TryTest } from './TryTest';

/** Starts a test in the project's own file. It states nothing of the specimen, which only its report can. */
export function addProjectTest(): void {
  const tests = draftsOf(currentProject().tests);
  const id = freeId('TEST-', tests);
  setField(['tests'], [...tests, { id, kind: 'floor' }]);
  go(hrefOf('project-tests', `${tests.length + 1}`));
  announceChange(`Added ${id} to this project.`);
}

function ProjectTest({ test, index }: { test: Draft; index: number }) {
  const { group, form } = useTestForm(test);
  const [id, path] = [idOf(test), ['tests', index]];
  const remove = () => {
    setField(path, undefined);
    go(hrefOf('assemblies'), 'replaceState');
    announceChange(`Removed ${id}.`);
  };
  return (
    <ProjectForm {...form} problems={useOverview().error?.problems}>
      <Split form={<Sections group={group} path={path} layout={TEST_LAYOUT} />}>
        <BackToSearch />
        <header className="page-head">
          <div>
            <h1>Test {id}</h1>
            <p className="hint">Kept in this project's file. A blank field means not known.</p>
          </div>
          <IconButton icon="remove" label="Remove this test" onClick={remove} />
        </header>
        <TryTest id={id} kind={form.kind} product={form.product} />
      </Split>
    </ProjectForm>
  );
}

/** A test that the project file carries itself. Its address is its place, which survives a change of id. */
export function ProjectTestScreen() {
  const index = Number(address.use().item) - 1;
  const test = draftsOf(useProject().tests)[index];
  if (test) return <ProjectTest key={index} test={test} index={index} />;
  return (
    <div className="page">
      <Empty title="This project has no such test">
        <BackToSearch />
      </Empty>
    </div>
  );
}
