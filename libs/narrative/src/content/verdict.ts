import { type Requirement, showRating } from '@charline/result';
import { prose, strong, type Words } from '../compose';
import { departuresOn, type Design, type Family } from './groups';
import { isOpen } from './subject';
import { duration, lowered, minutesText, series, someIds } from './wording';

/** A requirement for a table cell. */
export function requiredText({
  minutes,
  leastMinutes,
  heavyTimber,
  heavyTimberSuffices,
}: Requirement): string {
  if (minutes === null) return leastMinutes > 0 ? `${showRating(leastMinutes)} or more` : 'Not known';
  if (minutes === 0) return heavyTimber ? 'Heavy timber' : 'No rating';
  const sizes = heavyTimberSuffices ? ' or heavy timber' : heavyTimber ? ' and heavy timber' : '';
  return showRating(minutes) + sizes;
}

/** Whether the calculation stops while every check still passes, so that its time is a lower bound. */
export const outlastsMethod = ({ route }: Design): boolean =>
  route?.enduranceMinutes !== undefined &&
  route.enduranceMinutes >= (route.curve?.at(-1)?.minutes ?? Infinity);

/** What the route shows, for a table cell. An unfinished route shows nothing. */
export function providedText(design: Design): string {
  const { route } = design;
  if (!route || route.status === 'undetermined') return 'Not shown';
  if (route.enduranceMinutes !== undefined && !route.test)
    return `${outlastsMethod(design) ? '≥\u00a0' : ''}${minutesText(route.enduranceMinutes)}`;
  if (isOpen(route) || route.departure !== undefined) return 'Not shown';
  if (route.id === 'heavy-timber') return 'Heavy timber';
  if (route.id === 'no-rating') return 'No rating';
  const minutes = (route.test ?? route.prescriptiveItem)?.ratingMinutes;
  return minutes === undefined ? 'As cited' : showRating(minutes);
}

export function routeText({ route }: Design): string {
  if (!route) return 'None found';
  if (route.id === 'no-rating' && isOpen(route)) return 'Not settled';
  return route.test && !route.title.includes(route.test.id) ? `${route.title} ${route.test.id}` : route.title;
}

/** The first sentence of what is required. */
export function requirementSentence({
  minutes,
  leastMinutes,
  heavyTimber,
  heavyTimberSuffices,
}: Requirement): string {
  if (minutes === null)
    return `The required rating cannot be settled from the information given${leastMinutes > 0 ? `; it is at least ${duration(leastMinutes)}` : ''}.`;
  if (minutes === 0)
    return heavyTimber ? 'It must be of heavy timber size.' : 'No fire-resistance rating is required.';
  const sizes = heavyTimberSuffices
    ? ', for which heavy timber size may stand'
    : heavyTimber
      ? ', with heavy timber size'
      : '';
  return `The required fire-resistance rating is ${duration(minutes)}${sizes}.`;
}

function openPoints({ route, result }: Design): string {
  const { status } = result;
  const titles = result.findings.filter((finding) => finding.id !== 'route' && finding.status === status);
  return series([
    ...((route?.status ?? status) === status ? ['fire resistance'] : []),
    ...titles.map(({ title }) => lowered(title)),
  ]);
}

/** The one place where an element is said to comply. */
export function conclusionOf({ lead: design, ids, mixed }: Family, approvals: Words): Words {
  const { status, required } = design.result;
  const said = (one: string, many: string) => strong(`${someIds(ids)} ${ids.length > 1 ? many : one}`);
  const points = mixed ? '' : openPoints(design);
  const rated = !mixed && required.minutes && design.route?.id !== 'heavy-timber' ? required.minutes : 0;
  const what = rated ? `the required rating of ${duration(rated)}` : 'the fire-resistance requirements';
  const approval = "the building official's approval";
  switch (status) {
    case 'satisfied':
      return [said(`complies with ${what}`, `comply with ${what}`), ', if built as described here.'];
    case 'needs-approval':
      if (departuresOn(design.result).length > 0)
        return prose`${said(`departs from the code, and needs ${approval}`, `depart from the code, and need ${approval}`)} (${approvals}).`;
      return prose`${said(`passes every check, but needs ${approval}`, `pass every check, but need ${approval}`)} (${approvals}).`;
    case 'not-satisfied':
      return [
        said('does not meet the requirements', 'do not meet the requirements'),
        points && ` for ${points}`,
        '.',
      ];
    default:
      return prose`${said('is undetermined', 'are undetermined')}: no conclusion can be drawn${points && ` on ${points}`} until the open questions are answered.`;
  }
}
