export { Button, Checkbox, Dialog, DropdownMenu, Select, Tabs, TextField, Theme, Tooltip } from '@radix-ui/themes';
