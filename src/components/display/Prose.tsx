'use client';
import { onSurface } from '../../paints/lookOf';
import * as paint from '../../paints/paints';
import { font, fontFamily, radiusLength } from '../../paints/themeClasses';
import { themeColor } from '../../paints/themeColor';
import { component } from '../../provider/component';
import { Ground } from '../../provider/Ground';
import { styleProps } from '../../provider/props';
import { recipe, semanticRole } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import { slot, type ElementProps } from '../shared/part';
import { useRestyleKey } from '../shared/useRestyleKey';

const prose = recipe({
  base: [
    'rw-prose max-w-[70ch] min-w-0 break-words rw-filled:[--rw-prose-label:currentColor]',
    font.body,
    (theme) => paint.text(theme),
    paint.divider,
  ],
  variants: { size: { sm: 'text-sm', md: 'text-base', lg: 'text-lg' } },
  defaults: { size: 'md' },
});

export interface ProseProps extends ElementProps<typeof prose, 'div'>, Parts<'Prose'> {}

/** Long text in plain HTML, such as rendered Markdown, in the theme's colours and fonts. Its `role` colours the links. */
export const Prose = component<ProseProps>('Prose', function Prose(props) {
  const { theme } = props;
  const inside = { theme: onSurface(theme) };
  // The elements inside have no classes, so the colours reach them as variables.
  const style = {
    '--rw-prose-link': themeColor(semanticRole(theme, props.role) ?? 'action', 'text')({ theme }),
    '--rw-prose-muted': themeColor('neutral', 'mutedText')({ theme }),
    '--rw-prose-well': themeColor('neutral', 'subtle')(inside),
    '--rw-prose-on-well': themeColor('neutral', 'text')(inside),
    '--rw-prose-heading': fontFamily(theme, 'heading'),
    '--rw-prose-mono': fontFamily(theme, 'mono'),
    '--rw-prose-radius': radiusLength(theme),
    ...props.style,
  };
  return (
    <Ground key={useRestyleKey()} theme={theme}>
      {slot('prose', 'div', { ...styleProps(prose, props), style })}
    </Ground>
  );
});
