/** Storybook names the story `SubmitAForm` "Submit A Form". */
export const sentenceCase = (name: string): string => name.replace(/ [A-Z][a-z]*\b/g, (word) => word.toLowerCase());
