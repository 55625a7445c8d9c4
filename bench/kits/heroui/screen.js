export { Button, Checkbox, Dropdown, Input, ListBox, Modal, Select, Tabs, Tooltip } from '@heroui/react';
