'use client';
import { Combobox as Base } from '@base-ui/react/combobox';
import type { ReactElement, ReactNode, RefObject } from 'react';
import { onSurface } from '../../paints/lookOf';
import * as paint from '../../paints/paints';
import { useWords } from '../../provider/useWords';
import { recipe } from '../../styling/recipe';
import type { AnyTheme } from '../../themes/Theme';
import { Floating, floatingSurface } from '../overlays/floating';
import { Check } from '../shared/glyphs';
import { listItem } from '../overlays/listItem';
import type { OptionObject } from './options';

const popup = recipe({
  base: [floatingSurface, 'flex max-h-[min(20rem,var(--available-height))] w-[var(--anchor-width)] flex-col'],
});
// Both messages are live regions, which must stay mounted while they are empty.
const message = recipe({ base: ['px-3.5 py-2.5 empty:p-0', paint.mutedText] });

export interface ComboboxOption extends OptionObject {
  /** What the list shows and the search matches. Default: the value. */
  label?: string | undefined;
}

interface ComboboxListProps {
  theme: AnyTheme;
  /** The box around the input. */
  frame: RefObject<HTMLElement | null>;
  /** Shown in place of `empty`, as while loading. */
  status: string | undefined;
  empty: ReactNode;
  isOutdated: boolean;
  /** Runs before a pressed option is chosen. */
  onPress(): void;
  renderOption: ((option: ComboboxOption) => ReactNode) | undefined;
}

export function ComboboxList(props: ComboboxListProps): ReactElement {
  const { theme, frame, status, empty, isOutdated, onPress, renderOption } = props;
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
      <Base.Popup data-slot="combobox-popup" ref={translateDismiss} className={popup(inside)}>
        <Base.Status data-slot="combobox-status" className={message(inside)}>
          {status}
        </Base.Status>
        <Base.Empty data-slot="combobox-empty" className={message(inside)}>
          {status ? null : empty}
        </Base.Empty>
        <Base.List
          data-slot="combobox-list"
          className="scroll-py-1 overflow-y-auto overscroll-contain p-1 [outline:0] empty:hidden"
        >
          {(option: ComboboxOption) => (
            <Base.Item
              key={option.value}
              data-slot="combobox-option"
              value={option}
              disabled={option.disabled || isOutdated}
              onClick={onPress}
              className={listItem(inside, { role: option.role })}
            >
              {renderOption ? renderOption(option) : option.label}
              <Base.ItemIndicator data-slot="combobox-indicator" className="ms-auto">
                <Check />
              </Base.ItemIndicator>
            </Base.Item>
          )}
        </Base.List>
      </Base.Popup>
    </Floating>
  );
}
