// Each place that paints a background, as a function of the content to put in it.
import { createElement, useEffect, useState } from 'react';
import * as R from 'rolewind';
import { ThemeProvider as Plain } from 'styled-components';

const ROLES = ['neutral', 'action', 'secondaryAction', 'danger', 'warning', 'success'];
const each = (values: string[], name: string, place) =>
  Object.fromEntries(values.map((value) => [`${name} ${value}`, (inside) => place(value, inside)]));

/** Keeps an open overlay in its own box, so that all can be open at once. */
function Stage({ children }) {
  const [box, setBox] = useState(null);
  return (
    <div ref={setBox} style={{ contain: 'paint', position: 'relative', height: 900 }}>
      {box && children(box)}
    </div>
  );
}

function Toast({ container, children }) {
  const toast = R.useToast();
  useEffect(
    () => void toast.show({ id: 'sweep', title: 'title', description: children, timeout: 0 }),
    [toast, children],
  );
  return <R.Toaster container={container} style={{ width: 900 }} />;
}

function Question({ container, children }) {
  useEffect(() => {
    const asking = new AbortController();
    R.confirm({ title: 'title', description: 'help', children, typeToConfirm: 'text', signal: asking.signal });
    return () => asking.abort();
  }, [children]);
  // It opens after the others, and by taking the focus would close their popups.
  return <R.Confirmer container={container} initialFocus={false} {...wide} />;
}

const staged = (overlay) => (inside) => <Stage>{(container) => overlay(container, inside())}</Stage>;
const wide = { style: { width: 860, maxWidth: 'none', maxHeight: 'none' } };
const painted = (paint) => {
  const Box = R.tw.div`${paint}`;
  return (inside) => <Box role="danger">{inside()}</Box>;
};

const components = {
  page: (inside) => inside(),
  ...each(['page', 'surface', 'inverted', ...ROLES], 'background', (background, inside) => (
    <R.Container background={background}>{inside()}</R.Container>
  )),
  ...each(['FlexRow', 'FlexColumn', 'Grid'], 'inverted', (name, inside) =>
    createElement(R[name], { background: 'inverted' }, inside()),
  ),
  ...each(ROLES, 'Alert', (role, inside) => (
    <R.Alert role={role} title="title" onClose={() => {}}>
      {inside()}
    </R.Alert>
  )),
  ...Object.assign(
    {},
    ...['soft', 'solid', 'outline', 'ghost'].map((variant) => ({
      ...each(['neutral', 'action', 'warning'], `Button ${variant}`, (role, inside) => (
        <R.Button render={<div />} variant={variant} role={role}>
          {inside()}
        </R.Button>
      )),
      [`Button ${variant} pressed`]: (inside) => (
        <R.Button render={<div />} variant={variant} role="action" aria-pressed>
          {inside()}
        </R.Button>
      ),
    })),
    ...['soft', 'solid'].map((variant) => ({
      ...each(['neutral', 'action', 'danger'], `Badge ${variant}`, (role, inside) => (
        <R.Badge variant={variant} role={role}>
          {inside()}
        </R.Badge>
      )),
      [`Avatar ${variant}`]: (inside) => (
        <R.Avatar variant={variant} role="action" className="size-auto rounded-none">
          {inside()}
        </R.Avatar>
      ),
    })),
  ),
  Card: (inside) => <R.Card>{inside()}</R.Card>,
  Kbd: (inside) => <R.Kbd className="h-auto">{inside()}</R.Kbd>,
  Input: (inside) => <R.Input leading={inside()} />,
  Tab: (inside) => <R.Tabs items={[{ value: 'on' }, { value: 'off', label: inside() }]} />,
  Segment: (inside) => (
    <R.SegmentedControl defaultValue="on" options={['on', 'off'].map((value) => ({ value, label: inside() }))} />
  ),
  Table: (inside) => (
    <R.Table>
      <R.TableHeader>
        <R.TableRow>
          <R.TableHead>{inside()}</R.TableHead>
        </R.TableRow>
      </R.TableHeader>
      <R.TableBody>
        <R.TableRow>
          <R.TableCell>{inside()}</R.TableCell>
        </R.TableRow>
        <R.TableRow selected>
          <R.TableCell>{inside()}</R.TableCell>
        </R.TableRow>
      </R.TableBody>
      <R.TableFooter>
        <R.TableRow>
          <R.TableCell>{inside()}</R.TableCell>
        </R.TableRow>
      </R.TableFooter>
    </R.Table>
  ),
  AppShell: (inside) => (
    <R.AppShell
      style={{ minHeight: 0 }}
      header={inside()}
      sidebar={
        <R.Sidebar
          items={[
            {
              group: 'group',
              items: [
                { label: inside(), current: true, badge: 1 },
                { label: inside(), badge: 1 },
              ],
            },
          ]}
        />
      }
    >
      main
    </R.AppShell>
  ),
  DataTable: (inside) => (
    <R.DataTable
      resizable
      columns={[{ key: 'cell', pinned: 'start', width: 900, cell: () => inside() }]}
      rows={[{ id: 1 }, { id: 2 }]}
      selected={[1]}
      onRowClick={() => {}}
      bulkActions={() => inside()}
    />
  ),
  'DataTable with groups': (inside) => (
    <R.DataTable
      reorderable
      exportable
      columns={[
        { key: 'kind', width: 700, filter: true, cell: () => 'cell' },
        { key: 'id', width: 700, total: () => inside() },
        { key: 'size', total: 'mean', filter: [{ value: '1', label: inside() }, '2'] },
      ]}
      rows={[1, 2].map((id) => ({ id, kind: 'on', size: id }))}
      filters={{ kind: ['on'], size: ['1', '2'] }}
      groupBy="kind"
      pageSizes={[1]}
      selectAll="page"
      selected={[1]}
    />
  ),
  'DataTable as cards': (inside) => (
    <R.DataTable
      narrow="cards"
      style={{ width: 560 }}
      searchable={false}
      columnMenu={false}
      columns={[{ key: 'id' }, { key: 'cell', cell: () => inside() }]}
      rows={[{ id: 1 }]}
      selected={[1]}
    />
  ),
  Command: (inside) => <R.Command options={[{ value: 'one', group: 'group', shortcut: 'k', description: inside() }]} />,
  Tree: (inside) => <R.Tree items={[{ value: 'on', label: inside() }]} value={['on']} />,
  Chip: (inside) => <R.Chip role="warning">{inside()}</R.Chip>,
  Code: (inside) => <R.Code block>{inside()}</R.Code>,
  EmptyState: (inside) => <R.EmptyState role="action" title="title" description="help" icon={inside()} />,
  AvatarGroup: (inside) => <R.AvatarGroup>{inside()}</R.AvatarGroup>,
  ...Object.fromEntries(['tint', 'fill', 'soft', 'wash', 'well'].map((name) => [`tw ${name}`, painted(R.paint[name])])),
};

const overlays = {
  Dialog: staged((container, inside) => (
    <R.Dialog open title="title" description="help" container={container} {...wide}>
      {inside}
    </R.Dialog>
  )),
  Drawer: staged((container, inside) => (
    <R.Drawer open title="title" container={container} {...wide}>
      {inside}
    </R.Drawer>
  )),
  Popover: staged((container, inside) => (
    <R.Popover open trigger="open" container={container} {...wide}>
      {inside}
    </R.Popover>
  )),
  Tooltip: staged((container, inside) => (
    <R.Tooltip open side="bottom" content={inside} container={container} {...wide}>
      <R.Button title="open" />
    </R.Tooltip>
  )),
  HoverCard: staged((container, inside) => (
    <R.HoverCard open content={inside} container={container} {...wide}>
      <R.Link href="#">open</R.Link>
    </R.HoverCard>
  )),
  NavigationMenu: staged((container, inside) => (
    <R.NavigationMenu
      defaultOpen={0}
      container={container}
      items={[{ label: 'open', items: [{ label: inside, href: '#', description: 'help', current: true }] }]}
    />
  )),
  Confirmer: staged((container, inside) => <Question container={container}>{inside}</Question>),
  Toast: staged((container, inside) => <Toast container={container}>{inside}</Toast>),
  Menu: (inside) => (
    <Stage>
      {(container) => (
        <R.Dropdown open modal={false} label="open" container={container}>
          <R.DropdownItem>{inside()}</R.DropdownItem>
          <R.DropdownCheckboxItem checked role="danger">
            {inside()}
          </R.DropdownCheckboxItem>
          <R.DropdownRadioGroup value="on">
            <R.DropdownRadioItem value="on">{inside()}</R.DropdownRadioItem>
          </R.DropdownRadioGroup>
          <R.DropdownSubmenu>
            <R.DropdownSubmenuTrigger>{inside()}</R.DropdownSubmenuTrigger>
          </R.DropdownSubmenu>
        </R.Dropdown>
      )}
    </Stage>
  ),
  Combobox: (inside) => <R.Combobox defaultOpen options={['one']} renderOption={() => inside()} />,
  DatePicker: () => <R.DatePicker defaultOpen defaultValue="2026-03-02" />,
};

/** A new theme with no page of its own, on a ground that the outer one painted. */
const newThemes = Object.assign(
  {},
  ...['page', 'inverted', 'action'].map((background) => {
    const on = (children) => (
      <R.Container background={background} data-ratio="4.5">
        {children}
      </R.Container>
    );
    return {
      [`words on ${background}`]: (inside) => on(<R.ThemeProvider words={{ close: 'Zu' }}>{inside()}</R.ThemeProvider>),
      [`light on ${background}`]: (inside) => on(<R.ThemeProvider theme={R.sunsetTheme}>{inside()}</R.ThemeProvider>),
      [`dark on ${background}`]: (inside) => on(<Plain theme={R.terminalTheme}>{inside()}</Plain>),
      [`theme props on ${background}`]: (inside) => on(inside({ theme: R.lightTheme })),
      [`pair on ${background}`]: (inside) =>
        on(
          <R.ThemeProvider theme={R.lightTheme} darkTheme={R.darkTheme}>
            {inside()}
          </R.ThemeProvider>,
        ),
    };
  }),
);

export const places = { ...components, ...newThemes, ...overlays };
