import { type Path, valueAt } from '@charline/input/problems';
import { Fold } from '../controls/Fold';
import { isBlank } from '../project/values';
import { childOf, dotted, type Field, isShown, isWithin, useForm } from './form';
import { Members } from './FormField';

export interface Section {
  readonly title: string;
  /** Its fields, in order. A name that the server does not know is passed over. */
  readonly names?: readonly string[];
  readonly folded?: boolean;
}

interface Props {
  readonly group: Field;
  readonly path: Path;
  /** The section without names takes every field that no other lists, so that none is out of reach. */
  readonly layout: readonly Section[];
}

export function Sections({ group, path, layout }: Props) {
  const form = useForm();
  const listed = new Set(layout.flatMap(({ names = [] }) => names));
  const rest = (group.fields ?? []).filter(({ name }) => !listed.has(name));
  return layout.map(({ title, names, folded }) => {
    const fields = (names?.flatMap((name) => childOf(group, name) ?? []) ?? rest).filter((field) =>
      isShown(field, path, form),
    );
    if (fields.length === 0) return null;
    const members = <Members field={group} path={path} only={fields} />;
    if (!folded)
      return (
        <section className="form-section" key={title}>
          <h2>{title}</h2>
          {members}
        </section>
      );
    const paths = fields.map(({ name }) => [...path, name]);
    const given = paths.filter((own) => !isBlank(valueAt(form.root, own))).length;
    const needsAttention = paths.some(
      (own) =>
        form.wanted?.includes(dotted(own)) || form.problems.some((problem) => isWithin(problem.path, own)),
    );
    return (
      <Fold
        key={title}
        className="form-section"
        title={title}
        aside={given > 0 && `${given} given`}
        open={needsAttention}
        eager
      >
        {members}
      </Fold>
    );
  });
}
