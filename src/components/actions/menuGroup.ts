'use client';
import { createContext } from 'react';

/** Whether a `DropdownLabel` has a group to name. A submenu starts without one. */
export const InMenuGroup = /* @__PURE__ */ createContext(false);
