import { burntAway, type CrossSection, type Loaded, type Shape } from '../cross-section';
import { solidChar } from '../timber/char';
import { timberOf } from '../timber/design-values';
import { IN_FIRE } from '../timber/strength-factors';
import { CLAUSES, type WorkedCheck } from '../worksheet';
import { bearingChecks } from './bearing';
import { bendingChecks } from './bending';
import { compressionChecks } from './compression';
import { layupRemarks, memberRemarks } from './remarks';
import { charred, type CharredMember, exposedFaces } from './residual-section';
import { shearChecks } from './shear';
import { tensionChecks } from './tension';

/** The checks of a beam, column or tie, each in its own file. One that does not apply gives nothing. */
const MEMBER_CHECKS = [bendingChecks, shearChecks, bearingChecks, compressionChecks, tensionChecks];

const BUILT_UP = {
  message:
    'A member built up of fastened pieces is not a solid section: fire gets between them. It needs a test, or protection that outlasts the rating.',
  clause: CLAUSES.limit,
};

function memberChecks(member: CharredMember): WorkedCheck[] {
  const { width, depth } = member.left;
  if (width.value === 0 || depth.value === 0)
    return [...burntAway(member, [width, depth]), ...bearingChecks(member)];
  return MEMBER_CHECKS.flatMap((checks) => checks(member));
}

const shapeOf = ({ element, size, left }: CharredMember): Shape => ({
  form: 'member',
  exposed: exposedFaces(element),
  width: size.width.value,
  depth: size.depth.value,
  residualWidth: left.width.value,
  residualDepth: left.depth.value,
});

export function memberSection({ element, size, actions }: Loaded): CrossSection {
  const member = { element, size, actions, timber: timberOf(element, size) };
  return {
    element,
    size,
    actions,
    limits: element.builtUp ? [BUILT_UP] : [],
    char: solidChar,
    checks: (char, strength) => memberChecks(charred(member, char, strength)),
    shape: (char) => shapeOf(charred(member, char, IN_FIRE)),
    remarks: (minutes) => [layupRemarks(member, minutes), memberRemarks(member)],
  };
}
