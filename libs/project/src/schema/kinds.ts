export const PANEL_KINDS = ['floor', 'roof', 'wall'] as const;
export const MEMBER_KINDS = ['beam', 'column', 'tie'] as const;

export const isMember = ({ kind }: { readonly kind: string }): boolean =>
  (MEMBER_KINDS as readonly string[]).includes(kind);

export const isPanel = ({ kind }: { readonly kind: string }): boolean =>
  (PANEL_KINDS as readonly string[]).includes(kind);
