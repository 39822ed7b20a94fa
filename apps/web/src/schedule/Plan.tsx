import { useMemo, useState } from 'react';
import type { Row } from '../api/overview';
import { Segments } from '../controls/Segments';
import { STANDING_LABELS, StatusMark } from '../controls/StatusMark';
import { elementHref } from '../forms/places';
import { address, setParameters } from '../shell/address';
import { WORST_FIRST } from './MemberTable';
import { boundsOf, type PlanShape } from './plan-shapes';

/** Of the plan's greater side. */
const MARGIN = 0.03;
const ZOOMS = [
  ['1', 'Fit'],
  ['2', '2×'],
  ['4', '4×'],
] as const;

interface Props {
  readonly plans: ReadonlyMap<string, readonly PlanShape[]>;
  readonly rows: readonly Row[];
  /** Those that the status filter and the search leave. The rest are drawn faintly. */
  readonly matches: readonly Row[];
}

function Drawing({
  shapes,
  rows,
  matches,
  onPoint,
}: Omit<Props, 'plans'> & { shapes: readonly PlanShape[]; onPoint(index?: number): void }) {
  const shown = new Set(matches);
  const { left, top, width, height } = boundsOf(shapes);
  const margin = MARGIN * Math.max(width, height);
  // From the plan's own corner, since a browser draws survey coordinates too coarsely.
  return (
    <svg
      viewBox={`${-margin} ${-margin} ${width + 2 * margin} ${height + 2 * margin}`}
      role="group"
      aria-label="Plan"
    >
      {shapes.map(({ index, kind, corners }) => {
        const row = rows[index];
        const points = corners.map(([x, y]) => `${x - left},${y - top}`).join(' ');
        const deck = kind === 'floor' || kind === 'roof';
        return (
          row && (
            <a
              key={index}
              href={elementHref(index)}
              className={`${row.status}${deck ? ' deck' : ''}${shown.has(row) ? '' : ' faint'}`}
              aria-label={`${row.id}: ${STANDING_LABELS[row.status]}`}
              onPointerEnter={() => onPoint(index)}
              onFocus={() => onPoint(index)}
            >
              <polygon points={points} className={kind === 'column' ? 'post' : undefined} />
            </a>
          )
        );
      })}
    </svg>
  );
}

/** A story of a model from above, with each member in the colour of its status. */
export function Plan({ plans, rows, matches }: Props) {
  const asked = address.use().query.get('story') ?? '';
  const stories = [...plans.keys()];
  const framed = stories.find((name) => plans.get(name)?.some(({ kind }) => kind === 'beam'));
  const story = plans.has(asked) ? asked : (framed ?? stories[0] ?? '');
  const [zoom, setZoom] = useState<(typeof ZOOMS)[number][0]>('1');
  const [pointed, setPointed] = useState<number>();
  const shapes = plans.get(story);
  // Pointing at a member must not redraw the thousands around it.
  const drawing = useMemo(
    () => shapes && <Drawing shapes={shapes} rows={rows} matches={matches} onPoint={setPointed} />,
    [shapes, rows, matches],
  );
  const worstOn = (name: string) =>
    WORST_FIRST.find((status) => plans.get(name)?.some(({ index }) => rows[index]?.status === status));
  const row = shapes?.some(({ index }) => index === pointed) ? rows[pointed ?? -1] : undefined;
  return (
    <div className="plan">
      <div className="plan-stories" role="group" aria-label="Story">
        {stories.toReversed().map((name) => (
          <button
            type="button"
            key={name}
            aria-pressed={name === story}
            onClick={() => setParameters({ story: name })}
          >
            <StatusMark status={worstOn(name) ?? 'not-applicable'} compact /> {name}
          </button>
        ))}
      </div>
      <div className="plan-sheet" tabIndex={0} role="region" aria-label={`Plan of ${story}`}>
        <div className={`zoom-${zoom}`}>{drawing}</div>
      </div>
      <div className="plan-foot">
        <p>
          {row ? (
            <>
              <StatusMark status={row.status} /> <strong>{row.id}</strong>{' '}
              {[row.description, row.next].filter(Boolean).join(' · ')}
            </>
          ) : (
            'Point at a member to see its result, and click to open it.'
          )}
        </p>
        <Segments label="Zoom" value={zoom} options={ZOOMS} onChange={setZoom} />
      </div>
    </div>
  );
}
