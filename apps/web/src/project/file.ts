import { rewriteProjectText } from '@charline/input/yaml/rewrite';
import { type Draft, toJson } from './values';

export { readProjectText } from '@charline/input/yaml/rewrite';

/** The file for a project, without the entries that were never filled in, and with the comments of `source`. */
export const writeProjectText = (draft: Draft, source: string): string =>
  rewriteProjectText(JSON.parse(toJson(draft)) as Draft, source);
