// Compares a result with what a scenario expects. README.md here describes the paths and values.
import { isObject } from './samples';

const KEYS = ['id', 'field', 'rule', 'symbol'];

function stepInto(list, step) {
  if (step === 'length') return list.length;
  if (/^-?\d+$/.test(step)) return list.at(Number(step));
  const [field, value] = step.split('=');
  if (value !== undefined) return list.filter((entry) => entry[field] === value);
  return list.find((entry) => KEYS.some((key) => entry[key] === step));
}

/** What a path leads to in a result. */
export function valueAt(node, [step, ...rest]) {
  if (node === undefined || node === null) return null;
  if (step === undefined) return isObject(node) && 'unit' in node ? node.value : node;
  if (!Array.isArray(node)) return valueAt(node[step], rest);
  if (step === '*') return node.map((entry) => valueAt(entry, rest));
  return valueAt(stepInto(node, step), rest);
}

const textOf = (value) => (typeof value === 'string' ? value : JSON.stringify(value));
const listed = (wanted) => (wanted === undefined ? [] : [wanted].flat());

/** Whether a value is what a scenario expects. */
export function agrees(found, wanted) {
  if (!isObject(wanted)) return JSON.stringify(found) === JSON.stringify(wanted);
  const { near, within, above, below, includes, excludes, has, lacks, ...fields } = wanted;
  const tolerance = typeof within === 'string' ? (Math.abs(near) * parseFloat(within)) / 100 : within;
  const holds = (entry) => found.some((one) => agrees(one, entry));
  return (
    found !== null &&
    (near === undefined || Math.abs(found - near) <= tolerance) &&
    (above === undefined || found > above) &&
    (below === undefined || found < below) &&
    listed(includes).every((text) => textOf(found).includes(text)) &&
    listed(excludes).every((text) => !textOf(found).includes(text)) &&
    listed(has).every(holds) &&
    !listed(lacks).some(holds) &&
    Object.entries(fields).every(([path, part]) => agrees(valueAt(found, path.split('/')), part))
  );
}
