import * as R from 'rolewind';
import { bare, size, varying, type Case } from './Case';

const background = ['page', 'surface', 'inverted', 'danger'];
const layout = (Box) =>
  varying({ background, border: [{ color: 'danger' }] }, (props) => (
    <Box {...props}>
      <R.Link href="#">link</R.Link>
      <R.Text variant="muted">text</R.Text>
      <R.Button variant="outline" role="success" />
    </Box>
  ));
const inMenu = (children) => (
  <R.Dropdown label="Menu" open>
    {children}
  </R.Dropdown>
);

export const blockCases: Record<string, Case> = {
  Button: varying(
    { size, variant: ['soft', 'solid', 'outline', 'ghost'], loading: [true], iconOnly: [true] },
    (props) => <R.Button title="Go" {...props} />,
  ),
  ModeToggle: (props) => <R.ModeToggle {...props} />,
  Container: layout(R.Container),
  FlexRow: layout(R.FlexRow),
  FlexColumn: layout(R.FlexColumn),
  Grid: layout(R.Grid),
  Text: varying({ size, variant: ['muted', 'mono'], weight: ['bold'], truncate: [true] }, (props) => (
    <R.Text {...props} />
  )),
  Heading: varying({ size }, (props) => <R.Heading {...props} />),
  Link: varying({ size, variant: ['plain'] }, (props) => <R.Link href="#" {...props} />),
  Badge: varying({ size, variant: ['solid', 'outline'] }, (props) => <R.Badge {...props} />),
  Spinner: varying({ size }, (props) => <R.Spinner {...props} />),
  Icon: varying({ size, color: ['success'] }, (props) => <R.Icon {...props} />),
  Card: varying({ size, horizontal: [true] }, (props) => (
    <R.Card {...props}>
      <R.CardBody />
    </R.Card>
  )),
  CardImage: (props) => <R.CardImage alt="" {...props} />,
  CardEyebrow: (props) => <R.CardEyebrow {...props} />,
  CardTitle: (props) => <R.CardTitle {...props} />,
  CardBody: (props) => <R.CardBody {...props} />,
  CardFooter: (props) => <R.CardFooter {...props} />,
  Dropdown: (props) => (
    <R.Dropdown label="Menu" options={['Edit', { value: 'Delete', role: 'danger' }]} open {...props} />
  ),
  DropdownTrigger: (props) => (
    <R.Dropdown>
      <R.DropdownTrigger {...props} />
    </R.Dropdown>
  ),
  DropdownContent: (props) => (
    <R.Dropdown open>
      <R.DropdownTrigger />
      <R.DropdownContent {...props} />
    </R.Dropdown>
  ),
  DropdownItem: (props) => inMenu(<R.DropdownItem {...props} />),
  DropdownCheckboxItem: (props) => inMenu(<R.DropdownCheckboxItem defaultChecked {...props} />),
  DropdownRadioGroup: (props) => inMenu(<R.DropdownRadioGroup {...props} />),
  DropdownRadioItem: (props) =>
    inMenu(
      <R.DropdownRadioGroup>
        <R.DropdownRadioItem value="a" {...props} />
      </R.DropdownRadioGroup>,
    ),
  DropdownGroup: (props) => inMenu(<R.DropdownGroup {...props} />),
  DropdownLabel: (props) =>
    inMenu(
      <R.DropdownGroup>
        <R.DropdownLabel {...props} />
      </R.DropdownGroup>,
    ),
  DropdownSeparator: (props) => inMenu(<R.DropdownSeparator {...props} />),
  DropdownSubmenu: bare((props) =>
    inMenu(
      <R.DropdownSubmenu {...props}>
        <R.DropdownSubmenuTrigger />
      </R.DropdownSubmenu>,
    ),
  ),
  DropdownSubmenuTrigger: (props) =>
    inMenu(
      <R.DropdownSubmenu>
        <R.DropdownSubmenuTrigger {...props} />
      </R.DropdownSubmenu>,
    ),
};
