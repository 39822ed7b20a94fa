import type { Assembly } from '@charline/assemblies/shape';
import { type SubmitEvent, useEffect, useState } from 'react';
import { saveAssembly } from '../api/assemblies';
import { useAction } from '../api/use-answer';
import { Failure } from '../controls/states';
import { announce } from '../controls/Toast';
import { focusField } from '../forms/places';
import { DraftForm } from '../forms/providers';
import { Sections } from '../forms/Sections';
import type { Draft } from '../project/values';
import { go, hrefOf } from '../shell/address';
import { BackToSearch } from './BackToSearch';
import { TEST_LAYOUT, useTestForm } from './test-form';

/** Adds one of the firm's own records, or edits `former`. */
export function RecordForm({ former }: { former?: Assembly }) {
  const [draft, setDraft] = useState<Draft>(former?.record ?? {});
  const { group, form } = useTestForm(draft);
  const { busy, error, run } = useAction();
  const firstWrong = error?.problems[0]?.path;
  useEffect(() => firstWrong && focusField(firstWrong), [firstWrong]);

  function save(event: SubmitEvent) {
    event.preventDefault();
    void run(async () => {
      const id = await saveAssembly(draft, former);
      announce(`Saved ${id}.`);
      go(hrefOf('assemblies', id), 'replaceState');
    });
  }

  return (
    <form className="page narrow stack" onSubmit={save}>
      <BackToSearch />
      <header>
        <h1>{former ? `Edit ${former.id}` : 'Add a test record'}</h1>
        <p className="hint">
          Enter only what the report states. A blank field means not known; write none for no protection. The
          record is kept on this server, and tried on the elements of every project.
        </p>
      </header>
      <div className="card flush">
        <DraftForm {...form} draft={draft} onChange={setDraft} problems={error?.problems}>
          <Sections group={group} path={[]} layout={TEST_LAYOUT} />
        </DraftForm>
      </div>
      <Failure answer={{ error }} />
      <div className="row">
        <button className="primary" disabled={busy}>
          Save the record
        </button>
        <a className="button" href={hrefOf('assemblies', former?.id)}>
          Cancel
        </a>
      </div>
    </form>
  );
}
