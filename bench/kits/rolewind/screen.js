export {
  Button,
  Checkbox,
  darkTheme,
  Dialog,
  Dropdown,
  Input,
  lightTheme,
  Select,
  Tabs,
  ThemeProvider,
  Tooltip,
} from 'rolewind';
