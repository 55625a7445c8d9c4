export {
  Button,
  Checkbox,
  Dropdown,
  DropdownItem,
  Modal,
  ModalBody,
  ModalHeader,
  Select,
  TabItem,
  Tabs,
  TextInput,
  Tooltip,
} from 'flowbite-react';
