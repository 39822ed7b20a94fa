import { refusal } from '@charline/input';
import type { Entity, IfcFile } from './file';

const PREFIXES: Readonly<Record<string, number>> = { '': 1, KILO: 1e3, DECI: 0.1, CENTI: 0.01, MILLI: 1e-3 };

function metresIn(file: IfcFile, unit: Entity | undefined): number {
  if (unit?.className === 'IFCSIUNIT') return PREFIXES[unit.text(2)] ?? NaN;
  const [factor] = file.follow(unit, 3);
  const [base] = file.follow(factor, 1);
  return base?.className === 'IFCSIUNIT' ? Number(factor?.text(0)) * metresIn(file, base) : NaN;
}

/** The model's unit of length, in inches. Without one, every size would be a guess. */
export function inchesPerUnit(file: IfcFile): number {
  const [assignment] = file.follow(file.all('IFCPROJECT')[0], 8);
  const unit = file.follow(assignment, 0).find((each) => each.text(1) === 'LENGTHUNIT');
  const metres = metresIn(file, unit);
  if (!(metres > 0))
    throw refusal('The model states no unit of length that can be read. Export it again with its units.');
  return metres / 0.0254;
}
