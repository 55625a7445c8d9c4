'use client';
import { Combobox as Base } from '@base-ui/react/combobox';
import type { ReactElement, ReactNode, RefObject } from 'react';
import { onSurface } from '../../../paints/lookOf';
import { useWords } from '../../../provider/words/useWords';
import { recipe } from '../../../styling/recipe';
import { piece } from '../../../provider/parts/dress';
import type { AnyTheme } from '../../../themes/Theme';
import { Floating, floatingSurface } from '../../overlays/floating';
import { listMessage } from '../../overlays/listItem';
import { ComboboxRows, type ComboboxRowsProps } from './ComboboxRows';

const popup = recipe({
  base: [floatingSurface, 'flex max-h-[min(20rem,var(--available-height))] w-[var(--anchor-width)] flex-col'],
});

interface ComboboxListProps extends ComboboxRowsProps {
  theme: AnyTheme;
  /** The box around the input. */
  frame: RefObject<HTMLElement | null>;
  /** Shown in place of `empty`, as while loading. */
  status: string | undefined;
  empty: ReactNode;
}

export const ComboboxList = piece(function ComboboxList(props: ComboboxListProps): ReactElement {
  const { theme, frame, status, empty, ...rows } = props;
  const inside = onSurface(theme);
  const { close } = useWords();

  // Base UI puts a hidden button for screen readers beside the input and the popup, with no prop for its name.
  function translateDismiss(element: HTMLElement | null): void {
    for (const parent of [element?.parentElement, frame.current]) {
      parent?.querySelector('[role=button][aria-label=Dismiss]')?.setAttribute('aria-label', close);
    }
  }

  return (
    <Floating Portal={Base.Portal} Positioner={Base.Positioner} theme={theme}>
      <Base.Popup data-rw="" data-slot="combobox-popup" ref={translateDismiss} className={popup(inside)}>
        <Base.Status data-rw="" data-slot="combobox-status" className={listMessage(inside)}>
          {status}
        </Base.Status>
        <Base.Empty data-rw="" data-slot="combobox-empty" className={listMessage(inside)}>
          {status ? null : empty}
        </Base.Empty>
        <ComboboxRows {...rows} />
      </Base.Popup>
    </Floating>
  );
});
