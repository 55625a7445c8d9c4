'use client';
import { useContext, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { ThemeContext } from 'styled-components';
import type { Look } from '../paints/Look';
import { lookIn } from './contextTheme';
import { SettingsContext } from './settings';
import { useIsHydrated } from './useIsHydrated';

/** Inline in server HTML, and then in `<head>`, where it cannot upset a layout or `:last-child`. */
function RuntimeStyle({ css }: { css: string }): ReactNode {
  const isHydrated = useIsHydrated();
  const style = (
    // Browsers hide a nonce from the DOM, which React would report as a mismatch.
    <style nonce={useContext(SettingsContext).nonce} suppressHydrationWarning>
      {css}
    </style>
  );
  // Components pass `theme` to their parts, which must not each repeat what the context already has.
  if (lookIn(useContext(ThemeContext))?.scope?.css === css) return null;
  return isHydrated ? createPortal(style, document.head) : style;
}

/** The variables of a run-time look, for as long as they are mounted. */
export const runtimeStyle = ({ scope }: Look): ReactNode => scope && <RuntimeStyle css={scope.css} />;

/** `node`, with the variables of a look that it does not get from above. It comes first, so that it keeps its state. */
export const withOwnStyle = (node: ReactNode, look: Look | undefined): ReactNode =>
  look?.scope ? (
    <>
      {node}
      {runtimeStyle(look)}
    </>
  ) : (
    node
  );
