import { isRecord, type Path } from '@charline/input/problems';
import type { UnitSystem } from '@charline/result';
import { cell } from '../cell';
import { blankProject, EXAMPLES } from './examples';
import { type Draft, type OpenProject, withValue } from './values';

interface History {
  readonly past: readonly OpenProject[];
  readonly present: OpenProject;
  readonly future: readonly OpenProject[];
}

const PROJECT_KEY = 'charline.project';
const UNITS_KEY = 'charline.units';
const UNDO_STEPS = 200;
/** Keystrokes in one field this close together are undone as one. */
const TYPING_PAUSE_MS = 1500;

/** False once the browser has refused to keep the work: its storage is full or switched off. */
export const keptInBrowser = cell(true);

function recall(key: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(key) ?? 'null');
  } catch {
    return null;
  }
}

function keep(key: string, value: unknown): boolean {
  try {
    localStorage.setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

function recallProject(): OpenProject | undefined {
  const kept = recall(PROJECT_KEY);
  if (!isRecord(kept)) return undefined;
  const { fileName, source, project } = kept;
  const whole = typeof fileName === 'string' && typeof source === 'string' && isRecord(project);
  return whole ? { fileName, source, project } : undefined;
}

const recalled = recallProject();

/** Whether this is someone's first visit, until they dismiss the welcome or open a project. */
export const newcomer = cell(recalled === undefined);

export const history = cell<History>({
  past: [],
  present: recalled ?? EXAMPLES[0] ?? blankProject(),
  future: [],
});

export const units = cell<UnitSystem>(recall(UNITS_KEY) === 'si' ? 'si' : 'us');
units.subscribe(() => keep(UNITS_KEY, units.get()));

let typing = { field: '', at: 0 };

function travel(next: History): void {
  typing = { field: '', at: 0 };
  history.set(next);
  keptInBrowser.set(keep(PROJECT_KEY, next.present));
}

const after = (present: OpenProject, { past, present: last } = history.get()): History => ({
  past: [...past.slice(1 - UNDO_STEPS), last],
  present,
  future: [],
});

// Another tab's edit is followed, so that two tabs never overwrite each other's work.
addEventListener('storage', ({ key }) => {
  const theirs = key === PROJECT_KEY && recallProject();
  if (theirs) history.set(after(theirs));
});

export const useProject = (): Draft => history.use().present.project;

export const currentProject = (): Draft => history.get().present.project;

export function openProject(opened: OpenProject): void {
  newcomer.set(false);
  travel(after(opened));
}

function changed(path: Path, value: unknown): OpenProject {
  const { present } = history.get();
  return { ...present, project: (withValue(present.project, path, value) ?? {}) as Draft };
}

/** Sets a field as one step that can be undone; undefined removes it. */
export const setField = (path: Path, value: unknown): void => travel(after(changed(path, value)));

/** Sets a field from the keyboard, joining the step before if that was the same field a moment ago. */
export function typeField(path: Path, value: unknown): void {
  const now = { field: path.join('.'), at: Date.now() };
  const continues = now.field === typing.field && now.at - typing.at < TYPING_PAUSE_MS;
  const present = changed(path, value);
  travel(continues ? { ...history.get(), present } : after(present));
  typing = now;
}

export function undo(): void {
  const { past, present, future } = history.get();
  const previous = past.at(-1);
  if (previous) travel({ past: past.slice(0, -1), present: previous, future: [present, ...future] });
}

export function redo(): void {
  const { past, present, future } = history.get();
  const [next, ...rest] = future;
  if (next) travel({ past: [...past, present], present: next, future: rest });
}
