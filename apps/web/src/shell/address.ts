import { cell } from '../cell';

/** What follows the `#`: `/assemblies/ID?kind=floor`. */
export interface Address {
  readonly screen: string;
  readonly item?: string;
  readonly query: URLSearchParams;
}

function read(): Address {
  const [path = '', query] = location.hash.replace(/^#\/?/, '').split('?');
  const [screen, item] = path.split('/');
  return {
    screen: screen || 'elements',
    item: new URLSearchParams(`item=${item ?? ''}`).get('item') || undefined,
    query: new URLSearchParams(query),
  };
}

export const address = cell(read());
addEventListener('hashchange', () => address.set(read()));

export const hrefOf = (screen: string, item?: string, query?: URLSearchParams): string =>
  `#/${screen}${item ? `/${encodeURIComponent(item)}` : ''}${query?.size ? `?${query}` : ''}`;

export function go(href: string, how: 'pushState' | 'replaceState' = 'pushState'): void {
  if (href !== location.hash) history[how](null, '', href);
  address.set(read());
}

/** Changes one parameter of the address in place, so that the view can be shared and survives a reload. */
export function setParameters(
  changes: Readonly<Record<string, string | readonly string[] | undefined>>,
): void {
  const { screen, item, query } = read();
  for (const [name, values] of Object.entries(changes)) {
    query.delete(name);
    for (const value of [values ?? []].flat()) if (value) query.append(name, value);
  }
  go(hrefOf(screen, item, query), 'replaceState');
}
