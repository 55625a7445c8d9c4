import type { ComponentOverride } from '../themes/Theme';
import { overrideClasses } from './merge';

/** The `variant` of a component that is given none. The conformance suite holds this to the recipes. */
const DEFAULT_VARIANTS: Record<string, string> = {
  Link: 'underlined',
  ModeToggle: 'ghost',
  Skeleton: 'text',
  Text: 'plain',
};

/** The classes that a theme adds to one instance of a component. */
export function themeOverride(
  name: string,
  { className = '', variants }: ComponentOverride,
  props: { variant?: unknown; size?: unknown },
): string {
  // These two inherit their size.
  const { variant = DEFAULT_VARIANTS[name] ?? 'soft', size = name === 'Text' || name === 'Link' ? '' : 'md' } = props;
  return [variants?.variant?.[variant as string], variants?.size?.[size as string]].reduce<string>(
    overrideClasses,
    className,
  );
}
