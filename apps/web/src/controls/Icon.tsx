const RING = 'M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5z';

/** Strokes on a 16 unit grid. Each status has an outline of its own, so that colour is never needed. */
const STROKES = {
  satisfied: `${RING}M5.2 8.2l2 2 3.6-4.2`,
  'needs-approval': 'M3.5 14.5V2M3.5 2.5h9l-2 3 2 3h-9',
  undetermined: 'M8 .9 15.1 8 8 15.1.9 8zM6.4 6.5a1.6 1.6 0 1 1 2.3 1.4c-.5.3-.7.5-.7 1M8 11v.1',
  'not-satisfied':
    'M3.5 2h9A1.5 1.5 0 0 1 14 3.5v9a1.5 1.5 0 0 1-1.5 1.5h-9A1.5 1.5 0 0 1 2 12.5v-9A1.5 1.5 0 0 1 3.5 2zM5.7 5.7l4.6 4.6M10.3 5.7l-4.6 4.6',
  'not-applicable': `${RING}M5.3 8h5.4`,
  refused: 'M8 2l6.5 11.5h-13zM8 6.5v3M8 11.5v.1',
  info: `${RING}M8 7.5V11M8 5v.1`,
  undo: 'M5.5 3 2.5 6l3 3M2.5 6h7a3.75 3.75 0 0 1 0 7.5H7',
  redo: 'M10.5 3l3 3-3 3M13.5 6h-7a3.75 3.75 0 0 0 0 7.5H9',
  add: 'M8 3v10M3 8h10',
  close: 'M4 4l8 8M12 4l-8 8',
  down: 'M4 6l4 4 4-4',
  up: 'M4 10l4-4 4 4',
  next: 'M3 8h10M9 4l4 4-4 4',
  back: 'M13 8H3M7 4 3 8l4 4',
  copy: 'M6 6h7.5v7.5H6zM10 3.5v-1H2.5V10h1',
  remove: 'M2.5 4h11M6 4V2.5h4V4M4 4l.6 9.5h6.8L12 4',
  download: 'M8 2v8M4.5 7 8 10.5 11.5 7M2.5 13.5h11',
  upload: 'M8 10.5v-8M4.5 5.5 8 2l3.5 3.5M2.5 13.5h11',
} as const;

export type IconName = keyof typeof STROKES;

export const Icon = ({ name }: { name: IconName }) => (
  <svg className="icon" viewBox="0 0 16 16" aria-hidden="true">
    <path d={STROKES[name]} />
  </svg>
);

export const IconButton = (props: { icon: IconName; label: string; onClick(): void; disabled?: boolean }) => (
  <button
    type="button"
    className="icon-button"
    aria-label={props.label}
    title={props.label}
    disabled={props.disabled}
    onClick={props.onClick}
  >
    <Icon name={props.icon} />
  </button>
);
