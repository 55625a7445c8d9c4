'use client';
import { Children, createElement, type ReactElement } from 'react';
import * as paint from '../../paints/paints';
import { component } from '../../provider/component';
import { Ground } from '../../provider/Ground';
import { avatarWords } from '../../provider/words/componentWords';
import { styleProps } from '../../provider/props';
import { useLocale } from '../../provider/words/useLocale';
import { useWords } from '../../provider/words/useWords';
import { recipe, semanticRole } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import type { Size } from '../shared/control';
import { slot, type ElementProps } from '../shared/part';
import { Avatar, type AvatarProps } from './Avatar';
import { AvatarSize } from './avatarSize';

const group = recipe({ base: 'inline-flex max-w-full flex-wrap items-center ps-1.5 align-middle' });
// A rim in the surface's colour keeps two avatars of one colour apart.
const rim = recipe({ base: ['-ms-1.5 flex rounded-full p-0.5', paint.surface] });

export interface AvatarGroupProps extends ElementProps<typeof group, 'div'>, Parts<'AvatarGroup'> {
  /** The props of each `Avatar`, such as `name` and `src`. Or pass `Avatar` children. */
  people?: readonly AvatarProps[] | undefined;
  /** The most that show before a count of the rest. Default: 4. */
  max?: number | undefined;
  /** How many there are in all, where only the first are given. */
  total?: number | undefined;
  /** The size of the avatars. Default: `md`. */
  size?: Size | undefined;
}

/** Several people's avatars, overlapping, with a count of those that do not fit. */
export const AvatarGroup = component<AvatarGroupProps>(
  'AvatarGroup',
  function AvatarGroup({ people = [], max = 4, total, size, children, ...props }) {
    const { theme } = props;
    const words = useWords(avatarWords);
    const locale = useLocale();
    const role = semanticRole(theme, props.role);
    const all = [...people.map((person) => createElement(Avatar, { role, ...person })), ...Children.toArray(children)];
    const shown = all.slice(0, Math.max(0, max));
    const more = (total ?? all.length) - shown.length;
    if (more > 0) {
      const count = (
        <bdi dir="ltr">+{more.toLocaleString(locale, { notation: 'compact', maximumFractionDigits: 0 })}</bdi>
      );
      shown.push(<Avatar aria-label={words.morePeople(more, more.toLocaleString(locale))}>{count}</Avatar>);
    }

    const content = (
      <Ground theme={theme} on="surface">
        <AvatarSize.Provider value={size}>
          {shown.map((avatar, index): ReactElement => (
            <span key={index} data-rw="" data-slot="avatar-rim" className={rim(theme)}>
              {avatar}
            </span>
          ))}
        </AvatarSize.Provider>
      </Ground>
    );
    return slot('avatar-group', 'div', { role: 'group', ...styleProps(group, props), children: content });
  },
);
