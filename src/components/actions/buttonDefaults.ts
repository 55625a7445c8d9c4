'use client';
import { createContext } from 'react';

/** The props that a `ButtonGroup` gives to the buttons inside it. An overlay clears them for its content. */
export const ButtonDefaults = /* @__PURE__ */ createContext<Record<string, unknown> | undefined>(undefined);
