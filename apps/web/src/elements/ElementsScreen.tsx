import { useState } from 'react';
import { evaluateElement } from '../api/evaluation';

import { useAnswer } from '../api/use-answer';
import { IconButton } from '../controls/Icon';
import { Empty, Loading, Outdated } from '../controls/states';
import { announceChange } from '../controls/Toast';
import { elementHref } from '../forms/places';
import { Refusal } from '../forms/Problems';
import { setField, units, useProject } from '../project/store';
import { type Draft, draftsOf, idOf } from '../project/values';
import { address, go, hrefOf } from '../shell/address';
import { Split } from '../shell/Split';
import { ElementAnswer } from './ElementAnswer';
import { ElementForm } from './ElementForm';
import { AddElement, ElementList, nameOf } from './ElementList';
import { addElement } from './starters';
import { makeTemplate } from './templates';

function removeElement(index: number, id: string): void {
  setField(['elements', index], undefined);
  go(elementHref(Math.max(0, index - 1)), 'replaceState');
  announceChange(`Removed ${id}.`);
}

function Workbench({ element, index }: { element: Draft; index: number }) {
  const [project, system] = [useProject(), units.use()];
  const answer = useAnswer(
    (signal) => evaluateElement(project, index, { units: system }, signal),
    [project, system],
  );
  const { data, error, pending } = answer;
  const id = idOf(element);
  return (
    <Split
      busy={pending}
      form={
        <ElementForm element={element} index={index} result={data?.result} problems={error?.problems ?? []} />
      }
    >
      <header className="page-head">
        <div>
          <h1>
            {id || 'No id'} <span>{nameOf(element)}</span>
          </h1>
          <p className="hint">{!error && data?.result.description}&nbsp;</p>
        </div>
        <IconButton
          icon="copy"
          label="Duplicate this element"
          onClick={() => addElement(id.replace(/\d+$/, ''), element)}
        />
        {element.template === undefined && (
          <button type="button" className="small" onClick={() => makeTemplate(element, index)}>
            Make a template
          </button>
        )}
        <IconButton icon="remove" label="Remove this element" onClick={() => removeElement(index, id)} />
      </header>
      <Refusal answer={answer} />
      {data ? (
        <Outdated when={error !== undefined}>
          <ElementAnswer {...data} index={index} settled={!pending} />
        </Outdated>
      ) : (
        pending && <Loading>Working out the routes</Loading>
      )}
    </Split>
  );
}

/** The element that the address names; where none has that id, as after undoing a rename, the last one shown. */
function useSelected(elements: readonly Draft[]): number {
  const { item, query } = address.use();
  const [last, setLast] = useState(0);
  const named = item ? elements.findIndex((element) => idOf(element) === item) : Number(query.get('row')) - 1;
  const selected = elements[named] ? named : Math.max(0, Math.min(last, elements.length - 1));
  if (selected !== last) setLast(selected);
  return selected;
}

export function ElementsScreen() {
  const elements = draftsOf(useProject().elements);
  const selected = useSelected(elements);

  const element = elements[selected];
  if (!element)
    return (
      <div className="page">
        <h1 className="unseen">Elements</h1>
        <Empty title="No elements yet">
          <p>Add a floor, a beam or a column to see what the code asks of it and which routes satisfy it.</p>
          <div className="row">
            <AddElement />
            <a className="button" href={hrefOf('schedule')}>
              Bring in a schedule
            </a>
          </div>
        </Empty>
      </div>
    );
  return (
    <div className="elements">
      <ElementList elements={elements} selected={selected} />
      <Workbench key={`${selected} of ${elements.length}`} element={element} index={selected} />
    </div>
  );
}
