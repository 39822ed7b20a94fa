/** Best first. */
export const STATUSES = [
  'satisfied',
  'needs-approval',
  'undetermined',
  'not-satisfied',
  'not-applicable',
] as const;
export type Status = (typeof STATUSES)[number];

export const statusRank = (status: Status): number => STATUSES.indexOf(status);

/** Whether the checks pass, with or without the building official's discretion. */
export const passes = (status: Status): boolean => status === 'satisfied' || status === 'needs-approval';

/** The worst of the statuses that apply; `satisfied` where none does. */
export const worstStatus = (statuses: readonly Status[]): Status =>
  statuses.reduce<Status>(
    (worst, status) =>
      status !== 'not-applicable' && statusRank(status) > statusRank(worst) ? status : worst,
    'satisfied',
  );
