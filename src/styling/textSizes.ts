/** Tailwind's stock text sizes that components use. The browser needs only their names. */
export const TEXT_SIZE_NAMES: readonly string[] = ['xs', 'sm', 'base', 'lg', 'xl', '2xl', '3xl', '4xl'];

/** Each with its size and its line height, in rem. */
export const TEXT_SIZES = {
  xs: [0.75, 1],
  sm: [0.875, 1.25],
  base: [1, 1.5],
  lg: [1.125, 1.75],
  xl: [1.25, 1.75],
  '2xl': [1.5, 2],
  '3xl': [1.875, 2.25],
  '4xl': [2.25, 2.5],
};
