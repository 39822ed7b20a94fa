import { type Event, EVENT_ID, SCALAR_STYLE, type ScalarEvent } from 'js-yaml';

const isPlain = (event?: Event): event is ScalarEvent =>
  event?.type === EVENT_ID.SCALAR && event.style === SCALAR_STYLE.PLAIN;

const LEADING_DIGITS = /^-?\d{1,3}(,\d{3})*$/;
const THOUSANDS_AND_UNIT = /\d{3}(,\d{3})*(\.\d+)? ?[a-z#'"]/iy;
const DIGIT = /\d/y;

/**
 * Inside { } and [ ], YAML ends a value at any comma, so `{ dead: 1,200 plf }` falls in two. This puts such
 * numbers together again. In a list only thousands are joined: `[10,12 ft]` may be two spans, and is refused.
 */
export function withNumbersRejoined(events: readonly Event[], text: string): readonly Event[] {
  if (!/\d,\d/.test(text)) return events;
  const joined: Event[] = [];
  const open: Event['type'][] = [];
  for (let index = 0; index < events.length; index++) {
    const [last, event, next] = [joined.at(-1), events[index] as Event, events[index + 1]];
    if (isPlain(last) && isPlain(event) && event.valueStart === last.valueEnd + 1) {
      const inMapping = open.at(-1) === EVENT_ID.MAPPING;
      const rest = inMapping ? DIGIT : THOUSANDS_AND_UNIT;
      rest.lastIndex = event.valueStart;
      if (
        text[last.valueEnd] === ',' &&
        LEADING_DIGITS.test(text.slice(last.valueStart, last.valueEnd)) &&
        rest.test(text) &&
        // In a mapping the second half was taken for a key with no value.
        (!inMapping || (isPlain(next) && next.valueStart === -1))
      ) {
        joined[joined.length - 1] = { ...last, valueEnd: event.valueEnd };
        if (inMapping) index++;
        continue;
      }
    }
    if (event.type === EVENT_ID.POP) open.pop();
    else if (event.type !== EVENT_ID.SCALAR && event.type !== EVENT_ID.ALIAS) open.push(event.type);
    joined.push(event);
  }
  return joined;
}
