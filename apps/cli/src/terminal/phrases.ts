import {
  type Check,
  type Missing,
  type Note,
  type Requirement,
  show,
  showRating,
  showRatio,
} from '@charline/result';
import { paragraph } from './layout';

/** A note with its citation, and a mark where it rests on something unconfirmed. */
export function cited({ message, citation, unconfirmed }: Note): string {
  const marks = [citation, unconfirmed && 'unconfirmed'].filter(Boolean);
  return marks.length > 0 ? `${message} [${marks.join('; ')}]` : message;
}

export const labelled = (indent: string, label: string, text: string): string[] =>
  paragraph(`${indent}${`${label}:`.padEnd(9)} `, text);

export const question = ({ field, question }: Missing): string => `${question} (${field})`;

export function requiredText({ minutes, leastMinutes, heavyTimber, protectionMinutes }: Requirement): string {
  if (minutes === null) return leastMinutes > 0 ? `${showRating(leastMinutes)} or more` : 'not known';
  const rating =
    [minutes > 0 && showRating(minutes), heavyTimber && 'HT'].filter(Boolean).join(', ') || 'none';
  return protectionMinutes > 0 ? `${rating}, ${protectionMinutes} min cover` : rating;
}

export const ratioText = ({ ratio }: Check): string => (ratio === null ? 'no capacity' : showRatio(ratio));

/** Quantities arrive in the units that were asked for. */
export const checkText = (check: Check): string =>
  check.demand && check.capacity
    ? `${check.id} ${show(check.demand)} against ${show(check.capacity)}, ${ratioText(check)}`
    : `${check.id} ${ratioText(check)}`;
