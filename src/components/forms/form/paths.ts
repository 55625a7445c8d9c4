/** The steps of a name, whichever way it is written: `items[0].name` and `items.0.name` have the same three. */
export const stepsOf = (name: string): string[] => name.split(/[.[\]]+/).filter(Boolean);

/** A name in the one spelling by which errors and controls are matched. */
export const pathOf = (name: string): string => stepsOf(name).join('.');
