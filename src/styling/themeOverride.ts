import type { ComponentOverride } from '../themes/Theme';
import { overrideClasses } from './merge';

/**
 * The `variant` and `size` of a component that is given none, where those are not `soft` and `md`. An empty size is
 * inherited. The conformance suite holds this to the recipes.
 */
export const UNUSUAL_LOOKS: Record<string, { variant: string; size?: string }> = {
  Link: { variant: 'underlined', size: '' },
  ModeToggle: { variant: 'ghost' },
  Skeleton: { variant: 'text' },
  Text: { variant: 'plain', size: '' },
};

/** The classes that a theme adds to one instance of a component. */
export const themeOverride = (
  { className = '', variants }: ComponentOverride,
  { variant = 'soft', size = 'md' }: { variant?: unknown; size?: unknown },
): string =>
  [variants?.variant?.[variant as string], variants?.size?.[size as string]].reduce<string>(overrideClasses, className);
