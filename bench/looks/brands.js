/** Each brand's colour, the nearest accent of Radix Themes, and the label that a shadcn/ui user would set. */
export const BRANDS = {
  stock: { radix: 'indigo' },
  pine: { action: '#01796f', radix: 'jade' },
  red: { action: '#e4002b', radix: 'red' },
  yellow: { action: '#ffdd00', radix: 'yellow', label: '#000' },
  violet: { action: '#635bff', radix: 'iris' },
  ink: { action: '#0f172a', radix: 'gray', neutral: '#64748b', danger: '#ef4444' },
};
