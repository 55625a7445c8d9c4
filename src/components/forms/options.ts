import type { ReactNode } from 'react';
import type { Role } from '../../themes/Theme';

export interface OptionObject<Value = string> {
  value: Value;
  /** Default: the value. */
  label?: ReactNode;
  disabled?: boolean | undefined;
  role?: Role | undefined;
}

/** A plain value, or an object that says more about it. */
export type Option<Value = string> = Value | OptionObject<Value>;

export type OptionValue<T> = T extends { value: infer Value } ? Value : T;

/** Any option as an object with a label. */
export function readOption<Full extends OptionObject<string | number>>(option: Full | Full['value']): Full {
  const full = (typeof option === 'object' ? option : { value: option }) as Full;
  return { ...full, label: full.label ?? full.value };
}
