export const slotName = (name: string): string => name.replace(/\B[A-Z]/g, '-$&').toLowerCase();

/** By the prop's presence, not its value: a slot that comes and goes must not remount the input. */
export const isFramed = (props: object): boolean =>
  ['icon', 'endIcon', 'leading', 'trailing'].some((prop) => prop in props);

export const isInDialog = (props: object): boolean =>
  ['shortcut', 'trigger', 'open', 'defaultOpen'].some((prop) => props[prop as never] !== undefined);

const ROOTS: Record<string, string> = {
  AlertDialog: 'dialog-content',
  Checkbox: 'checkbox-row',
  Combobox: 'combobox-frame',
  Confirmer: 'dialog-content',
  DatePicker: 'date-picker-frame',
  Dialog: 'dialog-content',
  Drawer: 'drawer-content',
  FileUpload: 'file-upload-root',
  NumberField: 'number-field-frame',
  PasswordInput: 'input-frame',
  Popover: 'popover-content',
  Radio: 'radio-row',
  Select: 'select-frame',
  Switch: 'switch-row',
  Table: 'table-frame',
  TagsInput: 'tags-frame',
};

/** The part that gets a component's `className`, which must win over `classNames` there. */
export function rootSlot(name: string, props: object): string {
  if ((name === 'Input' || name === 'TimeField') && isFramed(props)) return 'input-frame';
  if (name === 'Command' && isInDialog(props)) return 'dialog-content';
  return ROOTS[name] ?? slotName(name);
}
