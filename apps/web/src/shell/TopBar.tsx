import { decodeText } from '@charline/input/decode';
import { useEffect } from 'react';
import { asRequestError } from '../api/client';
import { useOverview } from '../api/overview';
import { cell } from '../cell';
import { chooseFile, download } from '../controls/files';
import { IconButton } from '../controls/Icon';
import { Menu } from '../controls/Menu';
import { Segments } from '../controls/Segments';
import { StatusMark } from '../controls/StatusMark';
import { announce, announceChange } from '../controls/Toast';
import { blankProject, EXAMPLES } from '../project/examples';
import { readProjectText, writeProjectText } from '../project/file';
import { history, openProject, redo, undo, units } from '../project/store';
import type { OpenProject } from '../project/values';
import { textOf } from '../project/values';
import { address, go, hrefOf } from './address';

export const SCREEN_TITLES: Readonly<Record<string, string>> = {
  elements: 'Elements',
  building: 'Building',
  schedule: 'Schedule',
  assemblies: 'Tested assemblies',
  submittal: 'Submittal',
  narrative: 'Narrative',
};

const TOOL_TITLES: Readonly<Record<string, string>> = {
  size: 'Least sections',
  char: 'Char study',
  rules: 'Rules',
};

/** Why the last file could not be opened. */
export const openingFailure = cell('');

function show(opened: OpenProject): void {
  openingFailure.set('');
  openProject(opened);
  go(hrefOf('elements'));
  announceChange(`Opened ${opened.fileName}.`);
}

async function openFile(file: File): Promise<void> {
  try {
    const source = decodeText(new Uint8Array(await file.arrayBuffer()));
    show({ fileName: file.name, source, project: readProjectText(source) });
  } catch (error) {
    openingFailure.set(`${file.name} was not opened. ${asRequestError(error).message}`);
  }
}

const open = () => chooseFile('.yaml,.yml,.json', openFile);

function save(): void {
  const { fileName, project, source } = history.get().present;
  download(fileName, writeProjectText(project, source));
  announce(`Saved ${fileName} to your downloads.`);
}

function onShortcut(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
  // An input that is no part of the project keeps the browser's own undo.
  const apart = event.target instanceof Element && event.target.closest('form, [type=search]');
  const actions: Record<string, (() => void) | undefined> = {
    s: save,
    o: open,
    ...(!apart && { z: event.shiftKey ? redo : undo, y: redo }),
  };
  const action = actions[event.key.toLowerCase()];
  if (action) event.preventDefault();
  action?.();
}

function skipToContent(): void {
  const first = (selector: string) => document.querySelector<HTMLElement>(selector);
  (first('.form-pane :is(input, select)') ?? first('main :is(a, button, input)'))?.focus();
}

const FileMenu = () => (
  <Menu label="Project">
    <button type="button" onClick={() => show(blankProject())}>
      New project
    </button>
    <button type="button" onClick={open}>
      Open a file…
    </button>
    <button type="button" onClick={save}>
      Save as a file
    </button>
    <p className="hint">Examples</p>
    {EXAMPLES.map((example) => (
      <button type="button" key={example.fileName} onClick={() => show(example)}>
        {textOf(example.project.name) || example.fileName}
      </button>
    ))}
  </Menu>
);

export function TopBar() {
  const { past, present, future } = history.use();
  const { screen } = address.use();
  const { data, error, pending } = useOverview();
  const name = textOf(present.project.name) || present.fileName;
  const current = screen === 'project-tests' || screen === 'leads' ? 'assemblies' : screen;
  useEffect(() => {
    addEventListener('keydown', onShortcut);
    return () => removeEventListener('keydown', onShortcut);
  }, []);
  return (
    <header className="top-bar">
      <title>
        {[SCREEN_TITLES[current] ?? TOOL_TITLES[current], name, 'Charline'].filter(Boolean).join(' · ')}
      </title>
      <button type="button" className="skip" onClick={skipToContent}>
        Skip to the content
      </button>
      <Brand />
      <nav aria-label="Screens">
        {Object.entries(SCREEN_TITLES).map(([id, title]) => (
          <a key={id} href={hrefOf(id)} aria-current={id === current ? 'page' : undefined}>
            {title}
          </a>
        ))}
      </nav>
      <a
        className="project-name"
        href={hrefOf('schedule')}
        aria-busy={pending}
        title="The status of the whole project"
      >
        <span>{name}</span>
        {!error && data?.status && (
          <StatusMark
            status={data.status}
            label={
              data.status === 'satisfied' && data.notExamined.length > 0
                ? 'Satisfied as far as examined'
                : undefined
            }
          />
        )}
      </a>
      <div className="tools">
        <IconButton icon="undo" label="Undo" disabled={past.length === 0} onClick={undo} />
        <IconButton icon="redo" label="Redo" disabled={future.length === 0} onClick={redo} />
        <Segments
          label="Units"
          value={units.use()}
          onChange={units.set}
          options={[
            ['us', 'US'],
            ['si', 'SI'],
          ]}
        />
        <Menu label="Tools">
          {Object.entries(TOOL_TITLES).map(([id, title]) => (
            <button type="button" key={id} onClick={() => go(hrefOf(id))}>
              {title}
            </button>
          ))}
        </Menu>
        <FileMenu />
      </div>
    </header>
  );
}

export const Brand = () => (
  <span className="brand">
    <img src="icon.svg" alt="" />
    Charline
  </span>
);
