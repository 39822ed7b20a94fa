import { showNumber } from '@charline/result';
import { useEffect, useState } from 'react';
import { narrativeProgress, type Progress } from '../api/narrative';
import { Loading } from '../controls/states';

const ASK_EVERY_MS = 1000;

function stageText({ stage, done = 0, total = 0 }: Progress): string {
  if (stage === 'checking')
    return done < total ? `: ${showNumber(done)} of ${showNumber(total)} elements checked` : ': composing';
  if (stage !== 'typesetting') return '';
  return total > 1 ? `: ${done} of ${total} parts typeset` : ': typesetting';
}

/** Says how far the server has come with the preview or the file, for as long as it is shown. */
export function Writing({ what }: { what: 'narrative' | 'file' }) {
  const [progress, setProgress] = useState<Progress>({ stage: 'none' });
  useEffect(() => {
    // If the server has gone, the request that this follows will say so.
    const timer = setInterval(() => narrativeProgress(what).then(setProgress, () => undefined), ASK_EVERY_MS);
    return () => clearInterval(timer);
  }, [what]);
  return <Loading>{`Writing the ${what}${stageText(progress)}`}</Loading>;
}
