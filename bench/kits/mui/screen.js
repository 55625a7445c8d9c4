export {
  Button,
  Checkbox,
  Dialog,
  DialogTitle,
  Menu,
  MenuItem,
  Select,
  Tab,
  Tabs,
  TextField,
  ThemeProvider,
  Tooltip,
} from '@mui/material';
