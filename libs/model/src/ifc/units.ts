import { refusal } from '@charline/input';
import type { Entity, IfcFile } from './file';

const PREFIXES: Readonly<Record<string, number>> = { '': 1, KILO: 1e3, DECI: 0.1, CENTI: 0.01, MILLI: 1e-3 };

/** web-ifc leaves out an attribute that is written as `*`, as a unit's first usually is. */
const typeAt = (unit: Entity): number => [0, 1].findIndex((at) => unit.text(at) === 'LENGTHUNIT');

function metresIn(file: IfcFile, unit: Entity | undefined): number {
  if (unit?.className === 'IFCSIUNIT') return PREFIXES[unit.text(typeAt(unit) + 1)] ?? NaN;
  const [factor] = file.follow(unit, unit ? typeAt(unit) + 2 : 0);
  const [base] = file.follow(factor, 1);
  return base?.className === 'IFCSIUNIT' ? Number(factor?.text(0)) * metresIn(file, base) : NaN;
}

/** The model's unit of length, in inches. Without one, every size would be a guess. */
export function inchesPerUnit(file: IfcFile): number {
  const [assignment] = file.follow(file.all('IFCPROJECT')[0], 8);
  const unit = file.follow(assignment, 0).find((each) => typeAt(each) >= 0);
  const metres = metresIn(file, unit);
  if (!(metres > 0))
    throw refusal('The model states no unit of length that can be read. Export it again with its units.');
  return metres / 0.0254;
}
