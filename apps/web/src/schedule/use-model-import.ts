import { useState } from 'react';
import { type ImportedModel, importModel } from '../api/model';
import { RequestError } from '../api/client';
import { useAction } from '../api/use-answer';
import { currentProject, setField, units } from '../project/store';
import { draftsOf, idOf } from '../project/values';
import { setParameters } from '../shell/address';

/** Its kind and product settle which fields its form shows. */
const templateFor = ({ name, kinds, products }: ImportedModel['types'][number]) => ({
  id: name,
  ...(kinds.length === 1 && { kind: kinds[0] }),
  ...(products.length === 1 && { product: products[0] }),
});

/** Each type gets a template, in which its grade and loads are given once. */
function bringIn({ elements, types }: ImportedModel): void {
  const project = currentProject();
  const templates = draftsOf(project.templates);
  const lacking = types.filter(({ name }) => !templates.some((template) => idOf(template) === name));
  setField([], { ...project, templates: [...templates, ...lacking.map(templateFor)], elements });
  setParameters({ view: 'plan', story: undefined });
}

/** Reads a dropped model into the open project, as one step that can be undone. */
export function useModelImport() {
  const [asked, setAsked] = useState<{ file: File; timber: readonly string[] }>();
  const [model, setModel] = useState<ImportedModel>();
  const { busy, error, run } = useAction();

  function read(file: File, timber: readonly string[] = []): void {
    if (busy) return;
    setAsked({ file, timber });
    setModel(undefined);
    void run(async () => {
      const { elements } = currentProject();
      const imported = await importModel(file, draftsOf(elements), timber, units.get());
      if (currentProject().elements !== elements)
        throw new RequestError('The elements were edited while the model was read. Drop it again.');
      if (imported.members.length > 0) bringIn(imported);
      setModel(imported);
    });
  }

  return { asked, model, busy, error, read, dismiss: () => setAsked(undefined) };
}

export type ModelImporter = ReturnType<typeof useModelImport>;
