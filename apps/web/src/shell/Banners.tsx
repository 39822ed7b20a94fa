import { subjectText } from '@charline/result';
import { useOverview } from '../api/overview';
import { IconButton } from '../controls/Icon';
import { Notice } from '../controls/states';
import { keptInBrowser, newcomer, useProject } from '../project/store';
import { isBlank } from '../project/values';
import { address, hrefOf } from './address';
import { openingFailure } from './TopBar';

/** The Building screen has the whole list. */
const VERDICT_SCREENS = ['elements', 'schedule', 'narrative'];

/** What holds for the whole project, whichever screen is open. */
export function Banners() {
  const [failure, kept, isNew, { screen }] = [
    openingFailure.use(),
    keptInBrowser.use(),
    newcomer.use(),
    address.use(),
  ];
  const { schedule } = useProject();
  const { data, error } = useOverview();
  const unexamined = error || !VERDICT_SCREENS.includes(screen) ? [] : (data?.notExamined ?? []);
  return (
    <aside className="banners" aria-label="Notices">
      {isNew && screen === 'elements' && (
        <Notice
          action={<IconButton icon="close" label="Dismiss the welcome" onClick={() => newcomer.set(false)} />}
        >
          <strong>This is a worked example.</strong> Change any value and the answer follows, or choose Add
          element for your own beam or floor. Your work is kept in this browser.
        </Notice>
      )}
      {failure && (
        <Notice
          tone="refused"
          action={<IconButton icon="close" label="Dismiss" onClick={() => openingFailure.set('')} />}
        >
          {failure}
        </Notice>
      )}
      {!kept && (
        <Notice tone="needs-approval">
          This browser cannot keep the project, so a reload would lose it. Save it from the Project menu.
        </Notice>
      )}
      {!isBlank(schedule) && (
        <Notice tone="needs-approval">
          This project names a member schedule, which a browser cannot open by itself. Its members are not
          checked until you <a href={hrefOf('schedule')}>bring the schedule in</a>.
        </Notice>
      )}
      {unexamined.length > 0 && (
        <Notice>
          <strong>Not examined:</strong> {unexamined.map(({ id }) => subjectText(id)).join(', ')}. The
          project's status does not speak for them. <a href={hrefOf('building')}>See what the code asks</a>.
        </Notice>
      )}
    </aside>
  );
}
