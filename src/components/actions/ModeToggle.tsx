'use client';
import { useContext, useEffect, type MouseEvent } from 'react';
import { component } from '../../provider/component';
import { warnOfUndrivenMode } from '../../provider/mode/hostChecks';
import { MODES, type Mode } from '../../provider/mode/modeStore';
import { useMode } from '../../provider/mode/useMode';
import { ModeContext } from '../../provider/settings';
import { useWords } from '../../provider/words/useWords';
import type { Parts } from '../../styling/parts';
import { Button, type ButtonProps } from './Button';
import { Monitor, Moon, Sun } from '../shared/glyphs';

const ICONS = { light: <Sun />, dark: <Moon />, system: <Monitor /> };

export interface ModeToggleProps extends Omit<ButtonProps, 'children' | 'classNames'>, Parts<'ModeToggle'> {
  /** The modes to step through. Default: light, dark, system. */
  modes?: readonly Mode[] | undefined;
}

/** A button that shows the colour mode and steps to the next one. */
export const ModeToggle = component<ModeToggleProps>('ModeToggle', ({ modes = MODES, onClick, ...rest }) => {
  const { mode, resolvedMode, setMode } = useMode();
  const words = useWords();
  const { host, hasHandler } = useContext(ModeContext) ?? {};
  const isUndriven = host && !hasHandler && !onClick;
  useEffect(() => {
    if (process.env.NODE_ENV !== 'production' && isUndriven) warnOfUndrivenMode();
  }, [isUndriven]);
  const shown = modes.includes(mode) ? mode : resolvedMode;

  function step(event: MouseEvent<HTMLButtonElement>): void {
    onClick?.(event);
    if (!event.defaultPrevented) setMode(modes[(modes.indexOf(shown) + 1) % modes.length] ?? mode);
  }

  const title = `${words.mode}: ${words[shown]}`;
  return (
    <Button
      data-rw=""
      data-slot="mode-toggle"
      variant="ghost"
      iconOnly
      icon={ICONS[shown]}
      title={title}
      onClick={step}
      {...rest}
    />
  );
});
