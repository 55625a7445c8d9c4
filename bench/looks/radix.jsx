import * as R from '@radix-ui/themes';
import * as C from './content.jsx';
import { BRANDS } from './brands.js';

const COLORS = { Paid: 'green', Pending: 'amber', Refunded: 'red', Shipped: 'gray' };
const Plain = (props) => <R.Button variant="surface" color="gray" {...props} />;
const Note = (props) => <R.Text as="p" size="2" color="gray" {...props} />;

export const Provider = ({ brand, mode, children }) => (
  <R.Theme appearance={mode} accentColor={BRANDS[brand].radix} panelBackground="solid">
    <C.Frame
      nav={
        <R.Flex direction="column" gap="1" p="2" height="100%" style={{ borderInlineEnd: '1px solid var(--gray-a5)' }}>
          {C.NAV.map((name) => (
            <R.Button
              key={name}
              variant="soft"
              {...(name !== 'Orders' && { color: 'gray' })}
              style={{ justifyContent: 'start', ...(name !== 'Orders' && { background: 'none' }) }}
            >
              {name}
            </R.Button>
          ))}
        </R.Flex>
      }
    >
      {children}
    </C.Frame>
  </R.Theme>
);

const CELLS = {
  status: (text) => <R.Badge color={COLORS[text]}>{text}</R.Badge>,
  channel: (text) => (
    <R.Badge variant="outline" color="gray">
      {text}
    </R.Badge>
  ),
};
const justify = (key) => (key === 'total' ? 'end' : 'start');

export const Admin = () => (
  <>
    <R.Flex gap="2" align="center" wrap="wrap">
      <R.Heading mr="auto">Orders</R.Heading>
      <Plain variant="soft">Import</Plain>
      <Plain>Export</Plain>
      <R.Button>New order</R.Button>
    </R.Flex>
    <R.Grid columns={{ initial: '2', md: '4' }} gap="4">
      {C.STATS.map(({ label, text, change }) => (
        <R.Card key={label} size="2">
          <Note>{label}</Note>
          <R.Heading my="1">{text}</R.Heading>
          <Note>
            <R.Text color={change > 0 ? 'green' : 'red'}>{C.percent(change)}</R.Text> this month
          </Note>
        </R.Card>
      ))}
    </R.Grid>
    <R.Flex direction="column" gap="3">
      <R.Flex gap="2" wrap="wrap">
        <R.TextField.Root placeholder="Search" />
        <Plain>Status</Plain>
        <Plain>Channel</Plain>
        <Plain ml="auto">Columns</Plain>
      </R.Flex>
      <R.Table.Root variant="surface">
        <R.Table.Header>
          <R.Table.Row>
            <R.Table.ColumnHeaderCell>
              <R.Checkbox checked="indeterminate" />
            </R.Table.ColumnHeaderCell>
            {Object.entries(C.HEADERS).map(([key, header]) => (
              <R.Table.ColumnHeaderCell key={key} justify={justify(key)}>
                {header}
              </R.Table.ColumnHeaderCell>
            ))}
          </R.Table.Row>
        </R.Table.Header>
        <R.Table.Body>
          {C.ORDERS.slice(0, C.PAGE_SIZE).map((order) => (
            <R.Table.Row key={order.id} style={{ background: order.id === C.SELECTED && 'var(--accent-a2)' }}>
              <R.Table.Cell>
                <R.Checkbox checked={order.id === C.SELECTED} />
              </R.Table.Cell>
              {Object.keys(C.HEADERS).map((key) => (
                <R.Table.Cell key={key} justify={justify(key)} style={{ whiteSpace: 'nowrap' }}>
                  {CELLS[key]?.(order[key]) ?? order[key]}
                </R.Table.Cell>
              ))}
            </R.Table.Row>
          ))}
        </R.Table.Body>
      </R.Table.Root>
      <R.Flex gap="2" align="center">
        <Note mr="auto">1 of 34 selected</Note>
        <Plain disabled>Previous</Plain>
        <Plain>Next</Plain>
      </R.Flex>
    </R.Flex>
  </>
);

const Field = ({ label, children }) => (
  <R.Flex direction="column" gap="1">
    <R.Text size="2" weight="medium">
      {label}
    </R.Text>
    {children}
  </R.Flex>
);
const Beside = (props) => <R.Text size="2" className="flex items-center gap-2" {...props} />;

export const Settings = () => (
  <R.Card size="3" className="max-w-xl">
    <R.Flex direction="column" gap="4">
      <div>
        <R.Heading size="4">Shop settings</R.Heading>
        <Note>{C.HELP.page}</Note>
      </div>
      <Field label="Name">
        <R.TextField.Root defaultValue="Harbour Books" />
        <Note>{C.HELP.name}</Note>
      </Field>
      <Field label="Email">
        <R.TextField.Root defaultValue="shop.example" color="red" />
        <Note color="red">{C.HELP.email}</Note>
      </Field>
      <Field label="Currency">
        <R.Select.Root defaultValue="Euro">
          <R.Select.Trigger />
          <R.Select.Content>
            {C.CURRENCIES.map((name) => (
              <R.Select.Item key={name} value={name}>
                {name}
              </R.Select.Item>
            ))}
          </R.Select.Content>
        </R.Select.Root>
      </Field>
      <Field label="About">
        <R.TextArea placeholder="A line or two" />
      </Field>
      <Field label="Email me">
        <R.RadioGroup.Root defaultValue={C.DIGESTS[1]}>
          {C.DIGESTS.map((name) => (
            <R.RadioGroup.Item key={name} value={name}>
              {name}
            </R.RadioGroup.Item>
          ))}
        </R.RadioGroup.Root>
      </Field>
      <Field label="Delivery days">
        <R.Flex gap="1">
          {C.DAYS.map((day, at) => (at % 2 ? <R.Button key={day}>{day}</R.Button> : <Plain key={day}>{day}</Plain>))}
        </R.Flex>
      </Field>
      <div>
        <Beside>
          <R.Switch defaultChecked /> Open
        </Beside>
        <Note className="ps-11">{C.HELP.open}</Note>
      </div>
      <Beside>
        <R.Switch /> Gift wrapping
      </Beside>
      <Beside>
        <R.Checkbox /> Show stock levels
      </Beside>
      <R.Flex gap="2" wrap="wrap">
        <R.Button>Save</R.Button>
        <R.Button variant="soft">Preview</R.Button>
        <Plain>Cancel</Plain>
        <R.Button color="red" ml="auto">
          Close shop
        </R.Button>
      </R.Flex>
    </R.Flex>
  </R.Card>
);
