const NAMES = `alert alertdialog application article banner blockquote button caption cell checkbox code columnheader
  combobox comment complementary contentinfo definition deletion dialog directory document emphasis feed figure form
  generic grid gridcell group heading image img insertion link list listbox listitem log main mark marquee math menu
  menubar menuitem menuitemcheckbox menuitemradio meter navigation none note option paragraph presentation progressbar
  radio radiogroup region row rowgroup rowheader scrollbar search searchbox separator slider spinbutton status strong
  subscript suggestion superscript switch tab table tablist tabpanel term textbox time timer toolbar tooltip tree
  treegrid treeitem`;

let known: Set<string> | undefined;

/** Whether a `role` attribute may hold this: WAI-ARIA roles, with the publishing and graphics modules. */
export function isAriaRole(value: string): boolean {
  known ??= new Set(NAMES.split(/\s+/));
  return value.split(' ').every((role) => known!.has(role) || /^(doc|graphics)-[a-z]+$/.test(role));
}
