'use client';
import { Combobox as Base } from '@base-ui/react/combobox';
import { useContext, useRef, useState, type ComponentPropsWithRef, type ReactNode } from 'react';
import { onSurface } from '../../../paints/lookOf';
import { component } from '../../../provider/component';
import { SettingsContext } from '../../../provider/settings';
import { useWords } from '../../../provider/words/useWords';
import type { CommonProps } from '../../../provider/props';
import { ariaRole } from '../../../styling/recipe';
import type { Parts } from '../../../styling/parts';
import { hasText } from '../../shared/searchText';
import { useRestyleKey } from '../../shared/useRestyleKey';
import { ComboboxChips } from './ComboboxChips';
import { ComboboxList } from './ComboboxList';
import type { Size } from '../../shared/control';
import { stateRole, useFieldControl } from '../field/fieldContext';
import { ChevronDown, Cross } from '../../shared/glyphs';
import { fieldButton, fieldSlot, innerInput, textField } from '../field/textField';
import type { ValueProps } from '../../shared/useValue';
import { useComboboxOptions, type ComboboxOption, type ListedOption, type OptionSources } from './useComboboxOptions';
import type { Highlight } from './useSteadyHighlight';
import { optionNamed, useTypedChoice } from './useTypedChoice';
import { useBothRefs } from '../../shared/refs';
import { useComposition } from '../field/useComposition';
import { useFormValue } from '../field/useFormValue';

export type { ComboboxOption };

interface SharedProps
  extends
    Omit<ComponentPropsWithRef<'input'>, 'size' | 'role' | 'value' | 'defaultValue' | 'multiple' | 'type' | 'children'>,
    OptionSources,
    CommonProps,
    Parts<'Combobox'> {
  /** Default: `md`. */
  size?: Size | undefined;
  /** Draws an option in the list. */
  renderOption?: ((option: ComboboxOption) => ReactNode) | undefined;
  /** Shown when nothing matches. Default: "No results". */
  emptyText?: ReactNode;
  /** Starts with the list open. */
  defaultOpen?: boolean | undefined;
}

export type ComboboxProps = SharedProps &
  (
    | ({ multiple?: false | undefined } & ValueProps<string | null>)
    | ({ /** Takes several values, shown as chips. */ multiple: true } & ValueProps<string[]>)
  );

type Value = string | string[] | null;

/** An input that searches a list, for one value or several. `className` and `style` go to its frame. */
export const Combobox = component<ComboboxProps>('Combobox', function Combobox(given) {
  const props = useFieldControl(given);
  const {
    theme,
    role,
    size,
    className,
    style,
    options,
    loadOptions,
    creatable,
    onCreate,
    renderOption,
    emptyText,
    defaultOpen = false,
    ...others
  } = props;
  const {
    multiple,
    value: _,
    defaultValue,
    onValueChange,
    id,
    name,
    form,
    required,
    disabled,
    readOnly,
    placeholder,
    ref,
    ...rest
  } = others;
  const words = useWords();
  const frame = useRef<HTMLDivElement>(null);
  const hidden = useRef<HTMLInputElement>(null);
  const [value, change] = useFormValue(props as ValueProps<Value>, null, hidden);

  const [isOpen, setOpen] = useState(defaultOpen);
  if (isOpen && disabled) setOpen(false);
  const [query, setQuery] = useState('');
  const values = [value ?? []].flat().filter((each) => each !== '');
  const { items, chosen, status, isOutdated, remember } = useComboboxOptions(props, values, query, isOpen);
  const composition = useComposition();
  const highlight = useRef<Highlight>({ index: -1 }).current;
  const textInput = useRef<HTMLInputElement>(null);
  const typed = !multiple && query === chosen[0]?.label ? '' : query;
  const { holdEnter, refuse } = useTypedChoice(textInput, {
    typed,
    isOpen,
    isLoading: status === 'loading',
    highlight,
  });

  function choose(next: ListedOption | ListedOption[] | null): void {
    const list = [next ?? []].flat();
    remember(list);
    for (const option of list) if (option.isNew) onCreate?.(option.value);
    if (multiple) change(list.map((option) => option.value));
    else if (list[0]?.value !== chosen[0]?.value) change(list[0]?.value ?? null);
  }

  /** Text that names an option in full is that option, though nobody pressed it. */
  function take(text: string): boolean {
    const option = !multiple && !isOutdated && optionNamed(text, items);
    if (!option) return false;
    choose(option);
    setQuery('');
    return true;
  }

  const inside = onSurface(theme);
  const aria = ariaRole(theme, role) && { role };
  const input = (
    <Base.Input
      data-rw=""
      data-slot="combobox"
      data-control
      {...aria}
      {...composition.handlers}
      onKeyDownCapture={holdEnter}
      className={innerInput(theme, { className: 'w-16' })}
      placeholder={multiple && chosen.length ? undefined : placeholder}
      {...rest}
      onKeyDown={(event) => {
        rest.onKeyDown?.(event);
        // With the list closed, Base UI would clear the value and keep the key from the dialog that it is meant for.
        const isInDialog = event.currentTarget.matches(':is(dialog, [role$=dialog]) [aria-expanded=false]');
        if (event.key === 'Escape' && isInDialog) event.preventBaseUIHandler();
      }}
      ref={useBothRefs(ref, textInput)}
    />
  );

  return (
    <Base.Root<ComboboxOption, boolean>
      key={useRestyleKey()}
      {...{ id, name, form, required, disabled, readOnly, multiple, items }}
      locale={useContext(SettingsContext).locale}
      inputRef={hidden}
      value={multiple ? chosen : (chosen[0] ?? null)}
      onValueChange={choose}
      isItemEqualToValue={(a, b) => a.value === b.value}
      filter={loadOptions ? null : ({ label }, typed) => hasText(String(label), typed)}
      autoHighlight
      virtualized
      onItemHighlighted={(_, { index, reason }) => {
        highlight.index = index;
        highlight.onMove?.(reason);
      }}
      open={isOpen}
      onOpenChange={(next, { reason }) => {
        if (!next && typed && /^(focus-out|outside-press)$/.test(reason)) take(typed);
        setOpen(next);
      }}
      onInputValueChange={(text, { reason, event }) => {
        setQuery(reason === 'input-change' ? text : '');
        // Autofill has no input type, or that of a replacement, and opens no list.
        const { inputType, type } = event as InputEvent;
        const isAutofill = type !== 'compositionend' && (!inputType || inputType === 'insertReplacementText');
        if (reason === 'input-change' && isAutofill && !isOpen && !take(text)) refuse(text);
      }}
    >
      <Base.InputGroup
        data-rw=""
        data-slot="combobox-frame"
        ref={frame}
        className={textField(theme, { role: stateRole(props), size, framed: true, className })}
        style={style}
      >
        {multiple ? (
          <ComboboxChips theme={inside} chosen={chosen}>
            {input}
          </ComboboxChips>
        ) : (
          input
        )}
        <span data-rw="" data-slot="combobox-buttons" className={fieldSlot(inside, { className: '-me-1.5' })}>
          <Base.Clear data-rw="" data-slot="combobox-clear" aria-label={words.clear} className={fieldButton(inside)}>
            <Cross />
          </Base.Clear>
          <Base.Trigger
            data-rw=""
            data-slot="combobox-trigger"
            aria-label={words.showOptions}
            className={fieldButton(inside)}
          >
            <ChevronDown />
          </Base.Trigger>
        </span>
      </Base.InputGroup>
      <ComboboxList
        theme={theme}
        frame={frame}
        status={{ loading: words.loading, failed: words.loadFailed, ready: undefined }[status]}
        isOutdated={isOutdated}
        highlight={highlight}
        query={query}
        onPress={composition.end}
        empty={emptyText ?? words.noResults}
        renderOption={renderOption}
      />
    </Base.Root>
  );
});
