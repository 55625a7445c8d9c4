/** The same words in every kit's screens. */
export const ACTIONS = ['Duplicate', 'Archive', 'Delete'];
export const CHOICES = ['Small', 'Medium', 'Large'];
export const HINT = 'Edit this order';
export const HELP = 'Shown on the invoice.';
