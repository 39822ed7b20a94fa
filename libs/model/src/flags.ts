// What keeps an imported member from passing as the plain prism or panel that its row describes.
import { quoted } from '@charline/input';
import { isBrace } from './framing/spans';
import type { Flaw } from './geometry/shape';
import { alignment, UP } from './geometry/vector';
import type { Piece } from './pieces';

export interface Flag {
  readonly name: Flaw | 'tilted' | 'brace' | 'composite' | 'rating';
  readonly field: string;
  readonly question: string;
}

/** Sine of 3 degrees, which allows for the fall of a flat roof. */
const MOST_TILT = 0.052;
const BOXED = 'Its width and depth are those of the box around it.';

const FLAWS: Readonly<Record<Flaw, string>> = {
  tapered: `The model has it tapered. ${BOXED} Give its least section, or check it apart.`,
  curved: `The model has it curved. ${BOXED} Only straight members are calculated, so check it apart.`,
  notched: `The model has it notched, slotted or drilled. ${BOXED} Give the section that is left, or show that the cuts do not govern.`,
  section: `The model gives it a section that is not a solid rectangle. ${BOXED} Give a rectangle that fits within it.`,
  pieces: `The model has it in several pieces. ${BOXED} Give its true section, and builtUp unless the pieces are glued.`,
  uneven: 'The model has it folded, curved, tapered or recessed. Give its least thickness, and its spans.',
  openings:
    'The model has openings or cuts in it. Give loads that allow for what is beside them, and check any lintel apart.',
};

/** The rating that a FireRating property gives, as a field spells it: `2 HR`, `REI 90`, `F60`. */
export function ratingOf({ part }: Piece): string | undefined {
  const stated = part.properties.get('firerating') ?? '';
  const [, hours] = /^([1-4](?:\.[05])?)[ -]?(?:h|hrs?|hours?)\.?$/i.exec(stated) ?? [];
  const [, minutes] = /^(?:R?E?I?|F)[ -]?(30|45|60|90|120|180|240)(?: ?min\w*\.?)?$/i.exec(stated) ?? [];
  return hours ? `${hours} h` : minutes && `${minutes} min`;
}

export function flagsOf(piece: Piece): Flag[] {
  const { kind, box, part, material } = piece;
  const panel = kind === 'floor' || kind === 'wall';
  // An opening that could not be cut from the solid still counts.
  const flaws: readonly Flaw[] =
    piece.flaws.length === 0 && part.voided ? [panel ? 'openings' : 'notched'] : piece.flaws;
  const flags: Flag[] = flaws.map((name) => ({ name, field: 'shape', question: FLAWS[name] }));
  const add = (name: Flag['name'], field: string, question: string) => flags.push({ name, field, question });
  if (isBrace(piece))
    add(
      'brace',
      'forces',
      'It seems to be a brace or part of a truss. Give its axial force, and make it a column or a tie.',
    );
  else if (kind === 'beam' && piece.flaws.length === 0 && alignment(box[1].axis, UP) > MOST_TILT)
    add(
      'tilted',
      'forces',
      'Its section is tilted, so gravity bends it about both axes. Give its forces with the weak-axis moment.',
    );
  if (material.mixedWith)
    add(
      'composite',
      'product',
      `The model also gives it the material ${quoted(material.mixedWith)}. Is its section all timber?`,
    );
  const stated = part.properties.get('firerating') ?? '';
  // Revit fills an empty parameter with its own name.
  if (!ratingOf(piece) && !/^(?:|0(?: ?h\w*)?|-+|n\/?a|none|no|nr|not rated|fire ?rating)$/i.test(stated))
    add(
      'rating',
      'rating',
      `The model gives it the fire rating ${quoted(stated)}, which was not understood. Give its rating.`,
    );
  return flags;
}
