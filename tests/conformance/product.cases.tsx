import * as R from 'rolewind';
import { size, varying, type Case } from './Case';

const control = { size, 'aria-invalid': [true], disabled: [true] };
const options = ['One', { value: 'Two', disabled: true }];
const yes = [true];
const icon = <svg />;
const files = [new File(['a'], 'a.txt'), new File(['b'], 'b.txt')];
const columns = [
  { key: 'name', sortable: true, filter: true, pinned: 'start' },
  { key: 'note', filter: 'text' },
  { key: 'more', header: '', pinned: 'end' },
];
const rows = [1, 2].map((id) => ({ id, name: `Row ${id}` }));
// Made outside any render, so that React does not take the table for its author.
const action = <R.Button title="Go" />;
const navigation = [
  { label: 'Home', href: '/', icon, badge: 3, current: true },
  { group: 'More', items: [{ label: 'Sales', defaultOpen: true, items: [{ label: 'Orders', href: '/orders' }] }] },
];

export const productCases: Record<string, Case> = {
  AppShell: varying({ collapsed: yes }, (props) => (
    <R.AppShell header="App" sidebar={<R.Sidebar header="Name" footer="Foot" items={navigation} />} {...props} />
  )),
  Sidebar: (props) => <R.Sidebar items={navigation} {...props} />,
  SidebarGroup: (props) => (
    <R.SidebarGroup label="More" {...props}>
      <R.SidebarItem>Home</R.SidebarItem>
    </R.SidebarGroup>
  ),
  SidebarItem: varying({ current: yes, disabled: yes }, (props) => (
    <R.SidebarItem href="/" label="Home" badge={1} {...props} />
  )),
  DataTable: varying({ size, rows: [[]], pageSize: [1], loading: yes, filters: [{ name: ['Row 1'] }] }, (props) => (
    <R.DataTable
      {...{ columns, rows }}
      resizable
      defaultSelected={[1]}
      defaultExpanded={[1]}
      bulkActions={() => action}
      renderExpanded={() => 'More'}
      onRowClick={() => {}}
      {...props}
    />
  )),
  Command: varying({ defaultOpen: yes }, (props) => (
    <R.Command options={[{ value: 'Save', group: 'File', shortcut: 'mod+s', description: 'Now' }]} {...props} />
  )),
  DateRangePicker: varying({ ...control, defaultOpen: yes }, (props) => (
    <R.DateRangePicker
      defaultValue={{ from: '2026-02-03', to: '2026-02-06' }}
      presets={[{ label: 'Day', value: { from: '2026-02-03', to: '2026-02-03' } }]}
      {...props}
    />
  )),
  TimeField: varying(control, (props) => <R.TimeField {...props} />),
  FileUpload: varying({ 'aria-invalid': yes }, (props) => (
    <R.FileUpload hint="Text" defaultValue={files} progress={({ name }) => (name === 'a.txt' ? 40 : 100)} {...props} />
  )),
  PasswordInput: varying(control, (props) => <R.PasswordInput {...props} />),
  PinInput: varying(control, (props) => <R.PinInput length={2} {...props} />),
  TagsInput: varying(control, (props) => <R.TagsInput defaultValue={['One']} {...props} />),
  CheckboxGroup: varying({ ...control, orientation: ['horizontal'] }, (props) => (
    <R.CheckboxGroup options={options} selectAll="All" {...props} />
  )),
  Chip: varying({ size, selected: [true, false], onRemove: [() => {}] }, (props) => <R.Chip {...props}>Paid</R.Chip>),
  Toggle: varying({ size, pressed: yes }, (props) => <R.Toggle title="Bold" {...props} />),
  ToggleGroup: varying({ size, orientation: ['vertical'] }, (props) => <R.ToggleGroup options={options} {...props} />),
  Toolbar: (props) => (
    <R.Toolbar {...props}>
      <R.Button title="Undo" />
    </R.Toolbar>
  ),
  ToolbarSeparator: (props) => (
    <R.Toolbar>
      <R.ToolbarSeparator {...props} />
    </R.Toolbar>
  ),
  ContextMenu: (props) => <R.ContextMenu options={options} {...props} />,
  HoverCard: varying({ size }, (props) => (
    <R.HoverCard content="Preview" open {...props}>
      <R.Link href="/" />
    </R.HoverCard>
  )),
  NavigationMenu: varying({ size, defaultOpen: [1] }, (props) => (
    <R.NavigationMenu
      items={[
        { label: 'Home', href: '/' },
        { label: 'More', items: [{ label: 'Blog', href: '/blog', description: 'News', current: true }] },
      ]}
      {...props}
    />
  )),
  Collapsible: varying({ defaultOpen: yes }, (props) => <R.Collapsible label="More" {...props} />),
  Tree: (props) => (
    <R.Tree
      items={[{ value: 'src', children: [{ value: 'a' }] }]}
      defaultExpanded={['src']}
      defaultValue={['a']}
      {...props}
    />
  ),
  Stepper: varying({ orientation: ['vertical'], onStepChange: [() => {}] }, (props) => (
    <R.Stepper
      steps={['One', { label: 'Two', description: 'Help' }, 'Three', { label: 'Four', error: true }]}
      step={2}
      {...props}
    />
  )),
  EmptyState: (props) => (
    <R.EmptyState title="None" description="Yet" icon={icon} {...props}>
      Add
    </R.EmptyState>
  ),
  Stat: varying({ change: [-0.1, 0] }, (props) => <R.Stat label="Sales" value={12} change={0.1} {...props} />),
  Meter: varying({ size, danger: [10] }, (props) => <R.Meter label="Disk" value={40} {...props} />),
  DescriptionList: varying({ orientation: ['vertical'] }, (props) => (
    <R.DescriptionList items={[{ label: 'Name', value: 'Atlas' }]} {...props} />
  )),
  AvatarGroup: varying({ size }, (props) => (
    <R.AvatarGroup people={[{ name: 'Sales' }, { name: 'Support' }]} max={1} {...props} />
  )),
  Carousel: (props) => <R.Carousel {...props}>{['One', 'Two']}</R.Carousel>,
  Prose: varying({ size }, (props) => <R.Prose {...props} />),
  Code: varying({ block: yes }, (props) => (
    <R.Code copyable {...props}>
      npm test
    </R.Code>
  )),
};
