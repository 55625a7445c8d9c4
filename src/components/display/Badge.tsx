'use client';
import { leanComponent, themed } from '../../provider/component';
import { Ground } from '../../provider/Ground';
import { styleProps } from '../../provider/props';
import { semanticRole } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import { slot, type OwnProps, type Polymorphic } from '../shared/part';
import { badge } from './Badge.recipe';

export interface BadgeProps extends OwnProps<typeof badge>, Parts<'Badge'> {}

/** A short status label. */
export const Badge: Polymorphic<BadgeProps, 'span'> = leanComponent<BadgeProps>('Badge', (props, theme, ref) => {
  const { variant = 'soft', role } = props;
  return (
    <Ground theme={theme} on={variant === 'soft' ? (semanticRole(theme, role) ?? 'neutral') : undefined}>
      {slot('badge', 'span', styleProps(badge, themed(props, theme, ref)))}
    </Ground>
  );
});
