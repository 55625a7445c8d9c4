'use client';
import { useRef, type ChangeEvent, type ClipboardEvent, type ComponentPropsWithRef, type KeyboardEvent } from 'react';
import { component } from '../../provider/component';
import { Ground } from '../../provider/Ground';
import type { CommonProps } from '../../provider/props';
import { overrideClasses } from '../../styling/merge';
import { ariaRole } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import { Chip } from '../actions/Chip';
import type { Size } from '../shared/control';
import { useBothRefs } from '../shared/refs';
import type { ValueProps } from '../shared/useValue';
import { stateRole, useFieldControl } from './field/fieldContext';
import { focusInnerInput, innerInput, textField } from './field/textField';
import { useOwnError } from './field/useOwnError';
import { useTagEntry, type TagRules } from './useTagEntry';

export interface TagsInputProps
  extends
    Omit<ComponentPropsWithRef<'input'>, 'size' | 'role' | 'value' | 'defaultValue' | 'type' | 'children' | 'onChange'>,
    ValueProps<string[]>,
    TagRules,
    CommonProps,
    Parts<'TagsInput'> {
  /** Default: `md`. */
  size?: Size | undefined;
}

/** Free words as chips. Enter, a comma, a paste or leaving it adds them. `className` and `style` go to its frame. */
export const TagsInput = component<TagsInputProps>('TagsInput', function TagsInput(given) {
  const props = useFieldControl(given);
  const { theme, role, size, className, style, name, required, placeholder, ref, ...others } = props;
  const { value: _, defaultValue, onValueChange, maxTags, validate, separators, ...rest } = others;
  const { disabled, readOnly, form } = props;
  const input = useRef<HTMLInputElement>(null);
  const { tags, text, error, news, enter, type, remove } = useTagEntry(props, input);
  const [invalid, errorMessage] = useOwnError(props, error);

  // By the text and not by the key, since a phone's keyboard does not say which key it was.
  function onChange({ target, nativeEvent }: ChangeEvent<HTMLInputElement>): void {
    if ((nativeEvent as InputEvent).isComposing || target.value.length < text.length) type(target.value);
    else enter(target.value, false);
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    props.onKeyDown?.(event);
    // Safari sends the Enter that ends a composition after it, as key 229.
    if (event.defaultPrevented || readOnly || event.nativeEvent.isComposing || event.keyCode === 229) return;
    if (event.key === 'Enter' && text) {
      event.preventDefault();
      enter(text, true);
    } else if (event.key === 'Backspace' && !text && tags.length && !event.repeat) remove(tags.at(-1)!);
  }

  // An input would join the lines of a pasted column.
  function onPaste(event: ClipboardEvent<HTMLInputElement>): void {
    props.onPaste?.(event);
    const pasted = event.clipboardData.getData('text/plain');
    if (event.defaultPrevented || readOnly || ![...`${separators ?? ','}\n\t`].some((each) => pasted.includes(each)))
      return;
    event.preventDefault();
    const { selectionStart, selectionEnd } = event.currentTarget;
    enter(text.slice(0, selectionStart!) + pasted + text.slice(selectionEnd!), true);
  }

  const frame = overrideClasses(`flex-wrap gap-1 py-0.5 ${tags.length ? 'ps-1' : ''}`.trim(), className);
  return (
    <>
      <div
        data-rw=""
        data-slot="tags-frame"
        aria-disabled={disabled || undefined}
        className={textField(theme, {
          role: stateRole({ ...props, ...invalid }),
          size,
          framed: true,
          multiline: tags.length > 0,
          className: frame,
        })}
        style={style}
        onMouseDown={focusInnerInput}
      >
        <Ground theme={theme} on="surface">
          {tags.map((tag) => {
            const onRemove = (): void => {
              input.current?.focus();
              remove(tag);
            };
            return (
              <Chip data-rw="" key={tag} size="sm" onRemove={disabled || readOnly ? undefined : onRemove}>
                {tag}
              </Chip>
            );
          })}
        </Ground>
        <input
          data-rw=""
          data-slot="tags-input"
          data-control
          role={ariaRole(theme, role)}
          autoComplete="off"
          enterKeyHint="enter"
          className={innerInput(theme, { className: 'min-h-6 w-16 flex-auto' })}
          {...rest}
          {...invalid}
          {...{ onChange, onKeyDown, onPaste }}
          ref={useBothRefs(ref, input)}
          value={text}
          placeholder={tags.length ? undefined : placeholder}
          required={required && !tags.length}
          onBlur={(event) => {
            // It also loses the focus by being disabled, which is no choice of the user's.
            if (text && !readOnly && !event.currentTarget.matches(':disabled')) enter(text, true);
            props.onBlur?.(event);
          }}
        />
        {name && tags.map((tag) => <input key={tag} type="hidden" value={tag} {...{ name, form, disabled }} />)}
        <span data-rw="" data-slot="tags-news" role="status" className="sr-only">
          {news}
        </span>
      </div>
      {errorMessage}
    </>
  );
});
