export const slotName = (name: string): string => name.replace(/\B[A-Z]/g, '-$&').toLowerCase();

/** By the prop's presence, not its value: a slot that comes and goes must not remount the input. */
export const isFramed = (props: object): boolean =>
  ['icon', 'endIcon', 'leading', 'trailing'].some((prop) => prop in props);

const ROOTS: Record<string, string> = {
  AlertDialog: 'dialog-content',
  Checkbox: 'checkbox-row',
  Combobox: 'combobox-frame',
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
export const rootSlot = (name: string, props: object): string =>
  (name === 'Input' || name === 'TimeField') && isFramed(props) ? 'input-frame' : (ROOTS[name] ?? slotName(name));
