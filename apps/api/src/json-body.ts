import { isRecord } from '@charline/input';
import { Refusal } from './refusal';

/** The JSON object in a request's body or address. */
export function readJsonObject(text: string, what: string): Record<string, unknown> {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new Refusal('BAD_REQUEST', `${what} is not valid JSON: ${(error as Error).message}.`);
  }
  if (isRecord(value)) return value;
  throw new Refusal('BAD_REQUEST', `${what} must be one JSON object.`);
}
