'use client';
import { Avatar as Base } from '@base-ui/react/avatar';
import { useContext, useState, type ReactNode } from 'react';
import * as paint from '../../paints/paints';
import { font } from '../../paints/themeClasses';
import { component } from '../../provider/component';
import { Ground } from '../../provider/Ground';
import { styleProps, type RecipeProps } from '../../provider/props';
import { recipe, semanticRole } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import { piece } from '../../provider/parts/dress';
import { Person } from '../shared/glyphs';
import { AvatarSize } from './avatarSize';

const avatar = recipe({
  base: [
    'relative inline-flex shrink-0 items-center justify-center overflow-hidden rounded-full align-middle font-medium select-none forced-colors:border',
    font.body,
  ],
  variants: {
    variant: { soft: paint.tint, solid: paint.fill },
    size: { sm: 'size-8 text-xs', md: 'size-9 text-sm', lg: 'size-11 text-base' },
  },
  defaults: { role: 'neutral', variant: 'soft', size: 'md' },
});

/** The first letter of the first and the last word, with its accents. */
function initials(name: string): string {
  const letters = name.split(/\s+/).flatMap((word) => /[\p{L}\p{N}]\p{M}*/u.exec(word)?.[0] ?? []);
  return `${letters[0] ?? ''}${letters.slice(1).at(-1) ?? ''}`.toUpperCase();
}

/** It is in server HTML, over the initials, so the browser fetches it before any script has run. */
const Picture = piece(function Picture({ src }: { src: string }): ReactNode {
  const [status, setStatus] = useState<string>();
  return (
    status !== 'error' && (
      <Base.Image
        data-rw=""
        data-slot="avatar-image"
        keepMounted
        src={src}
        alt=""
        className="absolute inset-0 size-full object-cover"
        onLoadingStatusChange={setStatus}
      />
    )
  );
});

export interface AvatarProps extends RecipeProps<typeof avatar, typeof Base.Root>, Parts<'Avatar'> {
  /** The picture. Until it has loaded, or if it fails to, the children or the initials show. */
  src?: string | undefined;
  /** Names the avatar and gives the initials. Without it, the avatar is hidden from assistive technology. */
  name?: string | undefined;
}

/** A person's picture or initials. */
export const Avatar = component<AvatarProps>('Avatar', function Avatar({ src, name, children, ...props }) {
  const groupSize = useContext(AvatarSize);
  return (
    <Base.Root
      data-rw=""
      data-slot="avatar"
      {...(name || props['aria-label'] ? { role: 'img', 'aria-label': name } : { 'aria-hidden': true })}
      {...styleProps(avatar, { ...props, size: props.size ?? groupSize })}
    >
      {src && <Picture key={src} src={src} />}
      <Base.Fallback data-rw="" data-slot="avatar-fallback">
        <Ground theme={props.theme} on={semanticRole(props.theme, props.role) ?? 'neutral'}>
          {children ?? (initials(name ?? '') || <Person className="size-[1.4em]" />)}
        </Ground>
      </Base.Fallback>
    </Base.Root>
  );
});
