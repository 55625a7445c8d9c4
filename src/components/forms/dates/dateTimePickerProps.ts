import type { ComponentPropsWithRef } from 'react';
import type { CommonProps } from '../../../provider/props';
import type { Parts } from '../../../styling/parts';
import type { Size } from '../../shared/control';
import type { ValueProps } from '../../shared/useValue';
import type { FormNameProps } from '../field/HiddenValues';
import type { CalendarOptions } from './Calendar';

export interface DateTimePickerProps
  extends
    Omit<ComponentPropsWithRef<'div'>, 'role' | 'defaultValue' | 'children' | 'onChange'>,
    Omit<CalendarOptions, 'min' | 'max'>,
    ValueProps<string | null>,
    FormNameProps,
    CommonProps,
    Parts<'DateTimePicker'> {
  /** The IANA name of the zone whose clock it shows, such as `Asia/Tokyo`. Default: the reader's. */
  timeZone?: string | null | undefined;
  /** The earliest moment, as an ISO instant. */
  min?: string | null | undefined;
  /** The latest moment. */
  max?: string | null | undefined;
  /** Shows and takes seconds too. */
  seconds?: boolean | undefined;
  /** How the day is shown. Default: `{ dateStyle: 'medium' }`. */
  format?: Intl.DateTimeFormatOptions | undefined;
  /** Shown while there is no day. Default: "Date". */
  placeholder?: string | undefined;
  /** Default: `md`. */
  size?: Size | undefined;
  /** A form cannot be submitted without a moment. */
  required?: boolean | undefined;
  /** Dims it, and leaves it out of a form's data. */
  disabled?: boolean | undefined;
  /** Shows the moment, which cannot be changed. */
  readOnly?: boolean | undefined;
  /** Starts with the calendar open. */
  defaultOpen?: boolean | undefined;
}
