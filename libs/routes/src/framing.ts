import type { Element } from '@charline/project';

/** What a light-frame assembly is framed with. Only lumber has a nominal size, or a width. */
export const framingOf = ({ framing, iJoist, size, width, kind }: Element): Element['framing'] =>
  iJoist ? 'i-joist' : (framing ?? ((size ?? width) || kind === 'wall' ? 'sawn' : undefined));

export const hasChannels = ({ channels }: Element): boolean =>
  channels !== undefined && channels.type !== 'none';
