import {
  Button,
  Checkbox,
  Chip,
  FormControl,
  FormControlLabel,
  FormLabel,
  Menu,
  MenuItem,
  Radio,
  RadioGroup,
  Switch,
  TextField as Input,
  Tooltip,
} from '@mui/material';
import { useState } from 'react';
import { ACTIONS, CHOICES, HELP, HINT } from '../choices.js';

export const Tick = ({ label, checked, onChange }) => (
  <Checkbox slotProps={{ input: { 'aria-label': label } }} checked={checked} onChange={onChange} />
);
export const Status = ({ children }) => <Chip color="success" size="small" label={children} />;
export const Edit = ({ onClick }) => (
  <Tooltip title={HINT} describeChild>
    <Button variant="contained" onClick={onClick}>
      Edit
    </Button>
  </Tooltip>
);
export function Actions({ onSelect }) {
  const [anchor, setAnchor] = useState(null);
  return (
    <>
      <Button variant="contained" aria-haspopup="menu" onClick={(event) => setAnchor(event.currentTarget)}>
        Actions
      </Button>
      <Menu anchorEl={anchor} open={!!anchor} onClose={() => setAnchor(null)}>
        {ACTIONS.map((each) => (
          <MenuItem key={each} onClick={onSelect}>
            {each}
          </MenuItem>
        ))}
      </Menu>
    </>
  );
}

export const TextField = (props) => <Input {...props} helperText={HELP} />;
export const AreaField = (props) => <Input {...props} helperText={HELP} multiline rows={3} />;
export const SelectField = (props) => (
  <Input {...props} helperText={HELP} select slotProps={{ select: { native: true } }}>
    {CHOICES.map((each) => (
      <option key={each}>{each}</option>
    ))}
  </Input>
);
export const CheckField = (props) => <FormControlLabel {...props} control={<Checkbox />} />;
export const SwitchField = (props) => <FormControlLabel {...props} control={<Switch />} />;
export const RadioField = ({ name, label }) => (
  <FormControl>
    <FormLabel id={name}>{label}</FormLabel>
    <RadioGroup name={name} aria-labelledby={name}>
      {CHOICES.map((each) => (
        <FormControlLabel key={each} value={each} label={each} control={<Radio />} />
      ))}
    </RadioGroup>
  </FormControl>
);
