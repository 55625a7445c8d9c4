/** A list with these values added at its end, or taken out. */
export const toggled = <Value>(list: readonly Value[], values: readonly Value[], isOn: boolean): Value[] =>
  isOn ? [...new Set([...list, ...values])] : list.filter((each) => !values.includes(each));
