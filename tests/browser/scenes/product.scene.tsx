// The components of a whole product, each with ordinary content and with too much.
import { useState } from 'react';
import * as R from 'rolewind';

const setting = (name: string) => JSON.parse(new URLSearchParams(location.hash.slice(1)).get(name) ?? 'null');
const log = (text: unknown) => (window['logged'] ??= []).push(text);
const LONG = 'Donaudampfschifffahrtsgesellschaftskapitänsmützenherstellungsbetrieb with more words after it';
const STATUSES = ['Paid', 'Open', 'Refunded'];
const icon = (
  <svg viewBox="0 0 16 16" fill="none" stroke="currentColor" strokeWidth="1.5" aria-hidden>
    <rect x="2.5" y="2.5" width="11" height="11" rx="2" />
  </svg>
);
const stack = { display: 'grid', gap: 20, gridTemplateColumns: 'minmax(0, 1fr)', alignContent: 'start' };
const columnsOf = { ...stack, gridTemplateColumns: 'repeat(auto-fill, minmax(min(100%, 22rem), 1fr))', gap: 32 };

const orders = (count: number) =>
  Array.from({ length: count }, (_, index) => ({
    id: index + 1,
    order: `Order ${index + 1}`,
    customer: index === 2 ? LONG : `Shop ${(index * 7) % 101}`,
    status: STATUSES[index % 3],
    total: (index * 37) % 1000,
  }));

const columns = [
  { key: 'order', header: 'Order', sortable: true, pinned: 'start' },
  { key: 'customer', header: 'Customer', sortable: true, filter: 'text', width: 260 },
  { key: 'status', header: 'Status', filter: true, cell: ({ status }) => <R.Badge role="success">{status}</R.Badge> },
  { key: 'total', header: 'Total', sortable: true, align: 'end' },
  {
    key: 'menu',
    header: '',
    label: 'Actions',
    width: 72,
    pinned: 'end',
    hideable: false,
    cell: ({ order }) => (
      <R.Dropdown size="sm" variant="ghost" icon={icon} aria-label={`Menu of ${order}`} options={['Edit']} />
    ),
  },
];

export function Orders() {
  const [rows, setRows] = useState(() => orders(setting('count') ?? 30));
  return (
    <R.DataTable
      caption="Orders"
      {...{ columns, rows }}
      pageSize={setting('pageSize') ?? undefined}
      resizable
      onRowClick={({ id }) => log(id)}
      renderExpanded={({ order }) => <R.DescriptionList items={[{ label: 'Name', value: order }]} />}
      bulkActions={(chosen) => (
        <R.Button
          role="danger"
          title="Delete"
          onClick={() => setRows(rows.filter((row) => !new Set(chosen).has(row)))}
        />
      )}
    />
  );
}

export function Shell() {
  const [href, setHref] = useState('#orders');
  const go = (to: string) => <a href={to} onClick={(event) => [event.preventDefault(), setHref(to)]} />;
  const items = [
    { label: 'Home', href: '#home', icon },
    {
      group: 'Sales',
      items: [
        { label: 'Orders', href: '#orders', icon, badge: 12 },
        {
          label: 'Reports',
          icon,
          items: [
            { label: 'Monthly', href: '#monthly' },
            { label: LONG, href: '#long' },
          ],
        },
      ],
    },
  ];
  return (
    <R.AppShell
      header={<R.Command shortcut="mod+k" trigger="Search" options={COMMANDS} onOptionSelect={(value) => log(value)} />}
      sidebar={<R.Sidebar header="Harbour" footer="Version 2" items={items} currentHref={href} renderLink={go} />}
    >
      <Orders />
    </R.AppShell>
  );
}

Shell.hasMain = true;

const COMMANDS = [
  { value: 'New order', group: 'Actions', icon, shortcut: 'mod+n', keywords: ['create'] },
  { value: 'Export', group: 'Actions', icon, description: LONG },
  { value: 'Orders', group: 'Pages' },
  { value: 'Settings', group: 'Pages', shortcut: 'g s' },
];
const PRESETS = [
  { label: 'First week', value: { from: '2026-03-01', to: '2026-03-07' } },
  { label: 'All of March', value: { from: '2026-03-01', to: '2026-03-31' } },
];
const FILES = [new File(['x'.repeat(2400)], `${LONG}.txt`), new File(['y'], 'notes.txt')];

export const Fields = () => (
  <form style={columnsOf}>
    <div style={stack}>
      <R.Field label="Password">
        <R.PasswordInput name="password" />
      </R.Field>
      <R.Field label="Code">
        <R.PinInput name="code" />
      </R.Field>
      <R.Field label="Tags">
        <R.TagsInput name="tags" defaultValue={setting('full') ? ['one', LONG] : []} />
      </R.Field>
      <R.Field label="Day">
        <R.DatePicker name="day" locale="en-GB" />
      </R.Field>
      <R.Field label="Stay">
        <R.DateRangePicker name="stay" presets={PRESETS} defaultMonth="2026-03-01" />
      </R.Field>
      <R.Field label="Time">
        <R.TimeField name="time" />
      </R.Field>
    </div>
    <div style={stack}>
      <R.Field label="Days">
        <R.CheckboxGroup name="days" options={['Mon', 'Tue']} selectAll="Every day" orientation="horizontal" />
      </R.Field>
      <R.Field label="Files">
        <R.FileUpload
          name="files"
          accept="image/*,.txt"
          maxSize={5000}
          maxFiles={3}
          hint="Images or text, up to 5 kB"
          defaultValue={setting('full') ? FILES : []}
          progress={(file) => (file === FILES[0] ? 40 : undefined)}
        />
      </R.Field>
      <R.Toolbar aria-label="Format">
        <R.Toggle name="bold" title="Bold" />
        <R.ToolbarSeparator />
        <R.ToggleGroup name="align" aria-label="Align" options={['Start', 'End']} />
        <R.Button title="Undo" disabled />
        <R.Dropdown label="More" options={['Print']} />
      </R.Toolbar>
      <R.FlexRow spacing={{ gap: 'gap-2' }} flex={{ wrap: 'flex-wrap' }}>
        <R.Chip name="paid">Paid</R.Chip>
        <R.Chip selected>Open</R.Chip>
        <R.Chip role="action" onRemove={() => log('removed')}>
          {setting('full') ? LONG : 'Shop 7'}
        </R.Chip>
      </R.FlexRow>
      <R.Button type="reset" title="Reset" />
    </div>
  </form>
);

const TREE = [
  { value: 'src', icon, children: [{ value: 'app', children: [{ value: LONG }] }, { value: 'index' }] },
  { value: 'remote', hasChildren: true },
  { value: 'readme' },
];

export const Displays = () => (
  <div style={columnsOf}>
    <div style={stack}>
      <R.NavigationMenu
        aria-label="Site"
        items={[
          { label: 'Home', href: '#home', current: true },
          {
            label: 'Products',
            items: [
              { label: 'Orders', href: '#orders', icon, description: LONG },
              { label: 'Stock', href: '#stock' },
            ],
          },
        ]}
      />
      <R.Command options={COMMANDS} />
      <R.Tree
        aria-label="Files"
        items={TREE}
        defaultExpanded={['src', 'app']}
        defaultValue={['index']}
        loadChildren={async () => [{ value: 'fetched' }]}
      />
      <R.ContextMenu options={['Rename', 'Delete']} onOptionSelect={(value) => log(value)}>
        <R.Card>
          <R.HoverCard content={LONG} delay={0}>
            <R.Link href="#atlas">Atlas</R.Link>
          </R.HoverCard>
        </R.Card>
      </R.ContextMenu>
    </div>
    <div style={stack}>
      <R.Stepper
        steps={['Cart', { label: 'Address', description: 'Where to' }, 'Payment']}
        step={2}
        onStepChange={log}
      />
      <R.Stepper orientation="vertical" steps={[{ label: 'Cart', error: true }, LONG, 'Payment']} step={2} />
      <R.Stat
        label="Revenue"
        value={48210.5}
        format={{ style: 'currency', currency: 'EUR' }}
        change={0.124}
        description="since March"
      />
      <R.Meter label="Storage" value={82} warning={75} />
      <R.DescriptionList
        items={[
          { label: 'Customer', value: LONG },
          { label: 'Note', value: '' },
        ]}
      />
      <R.AvatarGroup
        aria-label="Teams"
        people={['North Sales', 'South Sales', 'Help Desk', 'Web', 'Data'].map((name) => ({ name }))}
        max={3}
      />
      <R.Collapsible label="More options">{LONG}</R.Collapsible>
      <R.Carousel aria-label="Offers" onSlideChange={log}>
        {[1, 2, 3].map((slide) => (
          <R.Card key={slide}>Offer {slide}</R.Card>
        ))}
      </R.Carousel>
    </div>
    <div style={stack}>
      <R.EmptyState icon={icon} title="No orders yet" description="They show here as they come in.">
        <R.Button role="action" variant="solid" title="New order" />
      </R.EmptyState>
      <R.Prose>
        <h2>Returns</h2>
        <p>
          Read <a href="#terms">the terms</a>, then call <code>refund()</code>.
        </p>
        <blockquote>{LONG}</blockquote>
        <ul>
          <li>
            One
            <ol>
              <li>Inner</li>
            </ol>
          </li>
          <li>Two</li>
        </ul>
        <table>
          <thead>
            <tr>
              <th>Item</th>
              <th>Days</th>
            </tr>
          </thead>
          <tbody>
            <tr>
              <td>Shoes</td>
              <td>30</td>
            </tr>
          </tbody>
        </table>
        <pre>
          <code>refund(order)</code>
        </pre>
      </R.Prose>
      <R.Code block copyable>{`npm install ${LONG}`}</R.Code>
    </div>
  </div>
);
