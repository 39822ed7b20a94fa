interface Props {
  readonly label: string;
  readonly current: string;
  readonly tabs: readonly (readonly [href: string, title: string])[];
}

/** The parts of a screen, each at an address of its own. */
export const Tabs = ({ label, current, tabs }: Props) => (
  <nav className="tabs" aria-label={label}>
    {tabs.map(([href, title]) => (
      <a key={href} href={href} aria-current={href === current ? 'page' : undefined}>
        {title}
      </a>
    ))}
  </nav>
);
