import { Refusal } from './refusal';

const STAGES = ['waiting', 'checking', 'typesetting'] as const;
type Stage = (typeof STAGES)[number];

export interface Progress {
  readonly stage: Stage;
  readonly done: number;
  readonly total: number;
}

const [ABANDONED, STAGE, DONE, TOTAL] = [0, 1, 2, 3];

/** What the server's thread and a worker's tell each other while a job runs, through memory that they share. */
export class JobState {
  constructor(readonly cells: Int32Array = new Int32Array(new SharedArrayBuffer(16))) {}

  get abandoned(): boolean {
    return Atomics.load(this.cells, ABANDONED) === 1;
  }

  abandon(): void {
    Atomics.store(this.cells, ABANDONED, 1);
  }

  get progress(): Progress {
    const [stage = 0, done = 0, total = 0] = this.cells.subarray(STAGE);
    return { stage: STAGES[stage] ?? 'waiting', done, total };
  }

  set progress({ stage, done, total }: Progress) {
    [this.cells[STAGE], this.cells[DONE], this.cells[TOTAL]] = [STAGES.indexOf(stage), done, total];
  }
}

/** A worker's thread runs one job at a time, and the server's own has none. */
export const thread: { job?: JobState } = {};

/** Tells the server how far a stage of the current job has come, and ends the job if its client has left. */
export function progressOf(stage: Stage): (done: number, total: number) => void {
  const { job } = thread;
  return (done, total) => {
    if (job?.abandoned) throw new Refusal('BUSY', 'The client has left.');
    if (job) job.progress = { stage, done, total };
  };
}
