'use client';
import { createContext } from 'react';
import type { Size } from '../shared/control';

/** The size that an `AvatarGroup` gives to the avatars inside it. */
export const AvatarSize = /* @__PURE__ */ createContext<Size | undefined>(undefined);
