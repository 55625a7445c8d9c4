'use client';
import { useContext, type ChangeEvent } from 'react';
import { component } from '../../../provider/component';
import { SettingsContext } from '../../../provider/settings';
import { checkedLocale } from '../../../provider/words/useLocale';
import { overrideClasses } from '../../../styling/merge';
import type { Parts } from '../../../styling/parts';
import { quote } from '../../../validation/suggest';
import type { ValueProps } from '../../shared/useValue';
import { Input, type InputProps } from '../Input';
import { LocalTimeField } from './LocalTimeField';

export interface TimeFieldProps
  extends
    Omit<InputProps, 'type' | 'value' | 'defaultValue' | 'min' | 'max' | 'classNames'>,
    ValueProps<string | null>,
    Parts<'TimeField'> {
  /** The earliest time, as `HH:MM`. Later than `max`, it makes a span over midnight. */
  min?: string | undefined;
  /** The latest time. */
  max?: string | undefined;
  /** Takes seconds too. */
  seconds?: boolean | undefined;
  /** A language tag, which decides the clock and the digits. Default: the provider's, or else the user's system. */
  locale?: string | undefined;
}

/** A browser shows any other text as empty, and says nothing. */
function checked(time: string | null | undefined, prop: string): string | undefined {
  if (!time || /^([01]\d|2[0-3])(:[0-5]\d){1,2}(\.\d{1,3})?$/.test(time)) return time === null ? '' : time;
  throw new Error(`Rolewind: ${prop} is ${quote(time)}. Give a time on the 24-hour clock as "HH:MM", such as "09:30".`);
}

/** A time of day. Its value is `HH:MM`, and it shows the clock of the locale, or with none that of the user's system. */
export const TimeField = component<TimeFieldProps>('TimeField', function TimeField(props) {
  const { onValueChange, seconds, locale: ownLocale, ...rest } = props;
  const { locale: sharedLocale } = useContext(SettingsContext);
  const locale = ownLocale ?? sharedLocale;
  const field = {
    'data-rw': '',
    'data-slot': 'time-field',
    step: seconds ? 1 : undefined,
    ...rest,
    className: overrideClasses('content-center tabular-nums', props.className),
    value: checked(props.value, 'value'),
    defaultValue: checked(props.defaultValue, 'defaultValue'),
    min: checked(props.min, 'min'),
    max: checked(props.max, 'max'),
    onChange(event: ChangeEvent<HTMLInputElement>): void {
      props.onChange?.(event);
      onValueChange?.(event.target.value || null);
    },
  };
  return locale ? <LocalTimeField {...field} locale={checkedLocale(locale)} /> : <Input {...field} type="time" />;
});
