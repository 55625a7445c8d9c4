'use client';
import { badge } from './Badge.recipe';
import { part, type OwnProps, type Polymorphic } from '../shared/part';

export interface BadgeProps extends OwnProps<typeof badge> {}

/** A short status label. */
export const Badge: Polymorphic<BadgeProps, 'span'> = part<BadgeProps>('Badge', 'span', badge);
