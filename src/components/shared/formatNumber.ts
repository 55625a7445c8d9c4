/** Formats numbers for the locale. One that rounds to zero has no minus: -0.001 is $0.00. */
export function numberFormat(
  locale: Intl.LocalesArgument,
  options?: Intl.NumberFormatOptions,
): (value: number) => string {
  const { format } = new Intl.NumberFormat(locale, options);
  return (value) => {
    const text = format(value);
    return text === format(-0) ? format(0) : text;
  };
}

export const formatNumber = (value: number, locale: Intl.LocalesArgument, options?: Intl.NumberFormatOptions): string =>
  numberFormat(locale, options)(value);
