import * as R from 'rolewind';
import * as C from './content.jsx';
import { THEMES } from './themes.js';

const ROLES = { Paid: 'success', Pending: 'warning', Refunded: 'danger', Shipped: 'neutral' };
const EXTRAS = {
  status: { filter: true, cell: ({ status }) => <R.Badge role={ROLES[status]}>{status}</R.Badge> },
  channel: { filter: true, cell: ({ channel }) => <R.Badge variant="outline">{channel}</R.Badge> },
  total: { align: 'end' },
};
const columns = Object.entries(C.HEADERS).map(([key, header]) => ({ key, header, sortable: true, ...EXTRAS[key] }));

export const Provider = ({ brand, mode, children }) => (
  <R.ThemeProvider theme={THEMES[brand][mode]} paintPage>
    <C.Frame
      nav={
        <R.Sidebar className={`h-full w-full border-e ${R.paint.divider(THEMES[brand][mode])}`}>
          {C.NAV.map((name) => (
            <R.SidebarItem key={name} href={`#${name}`} current={name === 'Orders'}>
              {name}
            </R.SidebarItem>
          ))}
        </R.Sidebar>
      }
    >
      {children}
    </C.Frame>
  </R.ThemeProvider>
);

export const Admin = () => (
  <>
    <div className="flex flex-wrap items-center gap-2">
      <R.Heading as="h1" className="me-auto">
        Orders
      </R.Heading>
      <R.Button title="Import" />
      <R.Button variant="outline" title="Export" />
      <R.Button role="action" variant="solid" title="New order" />
    </div>
    <div className="grid grid-cols-2 gap-4 lg:grid-cols-4">
      {C.STATS.map(({ label, text, change }) => (
        <R.Card key={label}>
          <R.Stat label={label} value={text} change={change} description="this month" />
        </R.Card>
      ))}
    </div>
    <R.DataTable
      caption="Orders"
      {...{ columns }}
      rows={C.ORDERS}
      pageSize={C.PAGE_SIZE}
      defaultSelected={[C.SELECTED]}
      bulkActions={() => <R.Button role="danger" title="Delete" />}
    />
  </>
);

export const Settings = () => (
  <R.Card className="max-w-xl gap-5">
    <div>
      <R.CardTitle>Shop settings</R.CardTitle>
      <R.CardBody>{C.HELP.page}</R.CardBody>
    </div>
    <R.Field label="Name" description={C.HELP.name}>
      <R.Input defaultValue="Harbour Books" />
    </R.Field>
    <R.Field label="Email" error={C.HELP.email}>
      <R.Input defaultValue="shop.example" />
    </R.Field>
    <R.Field label="Currency">
      <R.Select options={C.CURRENCIES} />
    </R.Field>
    <R.Field label="About">
      <R.Textarea placeholder="A line or two" rows={2} />
    </R.Field>
    <R.Field label="Email me">
      <R.RadioGroup options={C.DIGESTS} defaultValue={C.DIGESTS[1]} />
    </R.Field>
    <R.Field label="Delivery days">
      <R.ToggleGroup options={C.DAYS} multiple defaultValue={['Tue', 'Thu']} size="sm" />
    </R.Field>
    <R.Switch label="Open" description={C.HELP.open} defaultChecked />
    <R.Switch label="Gift wrapping" />
    <R.Checkbox label="Show stock levels" />
    <div className="flex flex-wrap gap-2">
      <R.Button role="action" variant="solid" title="Save" />
      <R.Button role="action" title="Preview" />
      <R.Button variant="outline" title="Cancel" />
      <R.Button role="danger" variant="solid" title="Close shop" className="ms-auto" />
    </div>
  </R.Card>
);
