// What shows the parts that a component's own case and its variants do not: open, loading, invalid, composed.
import { fireEvent, screen } from '@testing-library/react';
import type { ReactElement } from 'react';
import * as R from 'rolewind';

/** More props for the component's case, or a scene of its own; and then what a user does. */
export type State = [props: object | ((props: object) => ReactElement), use?: () => unknown];

const yes = true;
const loading: State[] = [[{ loading: yes }]];
const icon = <svg />;
const person = { name: 'Ada', src: '/ada.png' };
const input = () => document.querySelector('input')!;
const type = (value: string) => () => {
  fireEvent.change(input(), { target: { value } });
  fireEvent.blur(input());
};
const press = (name: string) => () => fireEvent.click(screen.getByRole('button', { name }));
const fail = () => Promise.reject(new Error('Offline'));

const failedQuestion: State = [
  { closeButton: yes, onConfirm: fail },
  async () => {
    type('atlas')();
    await Promise.resolve();
    press('Confirm')();
  },
];

function overflow(): void {
  const viewport = document.querySelector('[data-slot=scroll-area-viewport]')!;
  const sizes = { clientHeight: 100, clientWidth: 100, scrollHeight: 500, scrollWidth: 500 };
  for (const [name, value] of Object.entries(sizes)) Object.defineProperty(viewport, name, { value });
  fireEvent.scroll(viewport);
}

const manyRows = (length: number) => Array.from({ length }, (_, at) => ({ id: at + 1, name: 'Row', size: at + 1 }));
const fullTable = {
  ...{ caption: 'Rows', reorderable: yes, exportable: yes, selectAll: 'page', groupBy: 'name', pageSize: 2 },
  rows: manyRows(12),
  columns: [
    { key: 'name', filter: Array.from({ length: 101 }, (_, at) => `Row ${at}`) },
    { key: 'size', filter: 'range', total: 'mean' },
  ],
};

async function failToSelectAll(): Promise<void> {
  const error = jest.spyOn(console, 'error').mockImplementationOnce(() => {});
  press('Select all 9')();
  await new Promise((resolve) => setTimeout(resolve));
  error.mockClear();
}

function dragFirstColumn(): void {
  const head = screen.getByRole('columnheader', { name: 'name' });
  fireEvent(head, new MouseEvent('pointerdown', { bubbles: true }));
  fireEvent(head, new MouseEvent('pointermove', { bubbles: true, clientX: 50 }));
}

const menuItems = (
  <>
    <R.DropdownGroup>
      <R.DropdownLabel />
      <R.DropdownCheckboxItem />
    </R.DropdownGroup>
    <R.DropdownSeparator />
    <R.DropdownRadioGroup>
      <R.DropdownRadioItem value="a" />
    </R.DropdownRadioGroup>
    <R.DropdownSubmenu>
      <R.DropdownSubmenuTrigger />
    </R.DropdownSubmenu>
  </>
);

function composed(name: string, family = name): State {
  const [Root, Trigger, Content, Title, Close] = [
    name,
    ...['Trigger', 'Content', 'Title', 'Close'].map((part) => family + part),
  ].map((each) => R[each]);
  return [
    (props) => (
      <Root open {...props}>
        <Trigger loading />
        <Content>
          <Title />
          <Close />
        </Content>
      </Root>
    ),
  ];
}

const inCollapsedShell = (sidebar: (props: object) => ReactElement): State => [
  (props) => <R.AppShell collapsed sidebar={sidebar(props)} />,
  async () => {
    const link = screen.getByRole('link', { name: /Home/ });
    fireEvent.mouseEnter(link);
    fireEvent.mouseMove(link);
  },
];

export const states: Record<string, State[]> = {
  Dropdown: [
    [{ children: menuItems }],
    [
      (props) => (
        <R.Dropdown open {...props}>
          <R.DropdownTrigger />
          <R.DropdownContent />
        </R.Dropdown>
      ),
    ],
  ],
  ContextMenu: [[{ content: menuItems, children: 'Area' }, () => fireEvent.contextMenu(screen.getByText('Area'))]],
  ...Object.fromEntries(
    'DropdownTrigger DialogTrigger DialogClose DrawerTrigger DrawerClose PopoverTrigger PopoverClose Toggle'
      .split(' ')
      .map((name) => [name, loading]),
  ),
  ...Object.fromEntries(
    ['AreaChart', 'BarChart', 'DonutChart', 'LineChart'].map((name): [string, State[]] => [
      name,
      [[{}, () => fireEvent.keyDown(screen.getByRole('application'), { key: 'Home' })]],
    ]),
  ),
  Chip: [[{ selected: yes, onRemove() {} }]],
  ToggleGroup: [[{ children: <R.Toggle value="more" loading /> }]],
  Toolbar: [
    [
      (props) => (
        <R.Toolbar {...props}>
          <R.ToolbarSeparator />
        </R.Toolbar>
      ),
    ],
  ],
  Table: [[{ children: <R.TableFooter /> }]],
  TableHead: [[{ onSort() {} }]],
  DataTable: [
    [{ ...fullTable, rows: [], loading: yes }, press('Export')],
    [{}, press('Columns')],
    [{ ...fullTable, pageSizes: [1], narrow: 'cards', filters: { size: ['1', ''] } }, press('Filter by size')],
    [{ ...fullTable, rows: manyRows(120) }, press('Filter by name')],
    [{ ...fullTable, rowCount: 9, pageSize: 1, rows: manyRows(1), loadMatching: fail }, failToSelectAll],
    [fullTable, dragFirstColumn],
  ],
  Tree: [[{ items: [{ value: 'src', hasChildren: yes }], loadChildren: fail }]],
  Pagination: [[{ ends: yes, pageCount: 20 }]],
  Avatar: [[person]],
  AvatarGroup: [[{ people: [person, {}], max: 2 }]],
  Card: [
    [
      (props) => (
        <R.Card render={<article />} {...props}>
          <R.CardImage alt="" />
          <R.CardEyebrow />
          <R.CardTitle />
          <R.CardFooter />
        </R.Card>
      ),
    ],
  ],
  Field: [[{ render: <section /> }]],
  Switch: [[{ description: 'Help' }]],
  Radio: [[{ description: 'Help' }]],
  RadioGroup: [[{ children: <R.Radio value="more" label="More" description="Help" /> }]],
  CheckboxGroup: [[{ children: <R.Checkbox value="more" label="More" description="Help" /> }]],
  DatePicker: [[{ defaultOpen: yes, defaultValue: '2026-02-03', monthSelects: yes }], [{}, type('never')]],
  DateRangePicker: [[{ defaultOpen: yes, monthSelects: yes, months: 1 }], [{}, type('never')]],
  DateTimePicker: [[{ defaultOpen: yes, monthSelects: yes }], [{}, type('never')]],
  TimeField: [[{ icon }], [{ locale: 'en-GB' }, type('never')]],
  TagsInput: [[{ validate: () => 'No' }, type('Two,')]],
  FileUpload: [
    [{ maxFiles: 1 }],
    [
      { upload: fail, progress: undefined },
      () => fireEvent.change(input(), { target: { files: [new File(['a'], 'a.png', { type: 'image/png' })] } }),
    ],
  ],
  AppShell: [[{}, press('Open navigation')]],
  Sidebar: [
    [{ header: 'Name', footer: 'Foot' }],
    inCollapsedShell((props) => <R.Sidebar items={[{ label: 'Home', href: '/', badge: 1 }]} {...props} />),
  ],
  SidebarItem: [
    [{ children: <li />, defaultOpen: yes }],
    inCollapsedShell((props) => <R.SidebarItem href="/" label="Home" badge={1} {...props} />),
  ],
  Command: [[{ trigger: 'Open', defaultOpen: yes }]],
  Toaster: [[{}, () => void R.toast.show({ title: 'Sent', description: 'Just now' })]],
  ScrollArea: [[{}, overflow]],
  AlertDialog: [failedQuestion, composed('AlertDialog', 'Dialog')],
  Confirmer: [failedQuestion],
  Dialog: [[{ footer: 'Foot' }], composed('Dialog')],
  Drawer: [[{ footer: 'Foot' }], composed('Drawer')],
  Popover: [composed('Popover')],
};
