import { type Check, show, showRatio } from '@charline/result';
import { paragraph } from './layout';

export const labelled = (indent: string, label: string, text: string): string[] =>
  paragraph(`${indent}${`${label}:`.padEnd(9)} `, text);

export const ratioText = ({ ratio }: Check): string => (ratio === null ? 'no capacity' : showRatio(ratio));

/** Quantities arrive in the units that were asked for. */
export const checkText = (check: Check): string =>
  check.demand && check.capacity
    ? `${check.id} ${show(check.demand)} against ${show(check.capacity)}, ${ratioText(check)}`
    : `${check.id} ${ratioText(check)}`;
