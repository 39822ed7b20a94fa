import type { Problem } from '@charline/input/problems';
import type { ReactNode } from 'react';
import { setField, typeField, useProject } from '../project/store';
import { type Draft, withValue } from '../project/values';
import { type Form, FormContext } from './form';

interface Props extends Pick<Form, 'wanted' | 'kind' | 'product' | 'suggestions'> {
  readonly problems?: readonly Problem[];
  readonly children: ReactNode;
}

/** Fields that edit the open project. */
export const ProjectForm = ({ children, problems = [], ...form }: Props) => (
  <FormContext value={{ ...form, problems, root: useProject(), set: setField, type: typeField }}>
    {children}
  </FormContext>
);

/** Fields that edit something apart from the project. */
export function DraftForm({
  draft,
  onChange,
  children,
  problems = [],
  ...form
}: Props & { draft: Draft; onChange(draft: Draft): void }) {
  const set: Form['set'] = (path, value) => onChange((withValue(draft, path, value) ?? {}) as Draft);
  return <FormContext value={{ ...form, problems, root: draft, set, type: set }}>{children}</FormContext>;
}
