export { Button, Checkbox, MantineProvider, Menu, Modal, Select, Tabs, TextInput, Tooltip } from '@mantine/core';
