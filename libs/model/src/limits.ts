import { LIMITS, refusal } from '@charline/input';

/** Bounds on a model, each well above what a real structural model brings. */
export const MODEL_LIMITS = {
  /** Unpacked. */
  bytes: 256 * 2 ** 20,
  /** Beams, columns, members, slabs, plates, roofs and walls, of any material. */
  parts: 100_000,
  members: LIMITS.elements,
  triangles: 10_000_000,
} as const;

const COUNTED = {
  parts: 'beams, columns, members, slabs, roofs and walls',
  members: 'timber members',
  triangles: 'triangles in its structure',
};

const ADVICE = 'Export the structure alone, or a few stories at a time.';

export function checkModelSize(bytes: number): void {
  if (bytes > MODEL_LIMITS.bytes)
    throw refusal(`The model is larger than the limit of ${MODEL_LIMITS.bytes / 2 ** 20} MB. ${ADVICE}`);
}

export function checkCount(what: keyof typeof COUNTED, count: number): void {
  const limit = MODEL_LIMITS[what].toLocaleString('en-US');
  if (count > MODEL_LIMITS[what])
    throw refusal(`The model has more than the limit of ${limit} ${COUNTED[what]}. ${ADVICE}`);
}
