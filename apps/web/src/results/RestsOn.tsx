import { type Basis, counted, isDecisive, type Note, sharedNotes } from '@charline/result';
import { Card } from '../controls/Card';
import { Fold } from '../controls/Fold';
import { Notes } from './notes';

const distinct = (notes: readonly Note[]): Note[] =>
  sharedNotes(notes.map((note) => ({ note, ids: [] }))).map(({ note }) => note);

/** The conditions and assumptions that a pass turns on, in plain view, with the routine ones folded below. */
export function RestsOn({ title, basis }: { title: string; basis: Basis }) {
  const [conditions, assumptions] = [distinct(basis.conditions), distinct(basis.assumptions)];
  const all = [...conditions, ...assumptions];
  if (all.length === 0) return null;
  const lists = (wanted: (note: Note) => boolean) => (
    <>
      <Notes title="To specify on the drawings" notes={conditions.filter(wanted)} />
      <Notes title="Assumed" notes={assumptions.filter(wanted)} />
    </>
  );
  const isRoutine = (note: Note) => !isDecisive(note);
  return (
    <Card
      title={title}
      aside={`${counted(conditions.length, 'condition')}, ${counted(assumptions.length, 'assumption')}`}
    >
      {lists(isDecisive)}
      {all.some(isRoutine) && (
        <Fold
          title="Standard notes and conservative defaults"
          aside={all.filter(isRoutine).length}
          className="inset"
        >
          {lists(isRoutine)}
        </Fold>
      )}
    </Card>
  );
}
