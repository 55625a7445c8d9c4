// The benchmark's shadcn-style kit, with what it lacks for a whole page in the same manner.
import { Button } from '../kits/shadcn/button.jsx';
import { Tick } from '../kits/shadcn/parts.jsx';
import { BRANDS } from './brands.js';
import * as C from './content.jsx';

const CARD = 'rounded-xl border bg-card p-6 shadow-xs';
const INPUT = 'min-h-9 w-full rounded-md border px-3 py-1.5 shadow-xs placeholder:text-quiet dark:bg-white/5';
const BADGE = 'rounded-md border px-2 py-0.5 text-xs font-medium';
const STATUS = {
  Paid: 'border-teal-200 bg-teal-100/30 text-teal-900 dark:border-teal-900 dark:bg-teal-900/30 dark:text-teal-200',
  Pending:
    'border-amber-200 bg-amber-100/40 text-amber-900 dark:border-amber-900 dark:bg-amber-900/30 dark:text-amber-200',
  Refunded: 'border-red-200 bg-red-100/40 text-red-700 dark:border-red-900 dark:bg-red-900/30 dark:text-red-200',
  Shipped: 'bg-muted',
};

const Outline = ({ className = '', ...props }) => (
  <Button variant="outline" className={`shadow-xs dark:bg-white/5 ${className}`} {...props} />
);
const Soft = (props) => <Button className="bg-muted text-inherit" {...props} />;
const Note = ({ children, className = 'text-quiet' }) => <p className={className}>{children}</p>;

export function Provider({ brand, mode, children }) {
  const { action, label = '#fff' } = BRANDS[brand];
  const style = action && { '--primary': action, '--on-primary': label };
  const nav = (
    <nav className="grid h-full content-start gap-1 border-e bg-neutral-50 p-2 dark:bg-card">
      {C.NAV.map((name) => (
        <span key={name} className={`rounded-md px-2 py-1.5 ${name === 'Orders' ? 'bg-muted font-medium' : ''}`}>
          {name}
        </span>
      ))}
    </nav>
  );
  return (
    <div className={`${mode} bg-page text-sm text-ink`} style={style}>
      <C.Frame nav={nav}>{children}</C.Frame>
    </div>
  );
}

const CELLS = {
  status: (text) => <span className={`${BADGE} ${STATUS[text]}`}>{text}</span>,
  channel: (text) => <span className={BADGE}>{text}</span>,
};

export const Admin = () => (
  <>
    <div className="flex flex-wrap items-center gap-2">
      <h1 className="me-auto text-2xl font-bold tracking-tight">Orders</h1>
      <Soft>Import</Soft>
      <Outline>Export</Outline>
      <Button>New order</Button>
    </div>
    <div className="grid grid-cols-2 gap-4 lg:grid-cols-4">
      {C.STATS.map(({ label, text, change }) => (
        <div key={label} className={`${CARD} grid gap-1`}>
          <p className="font-medium">{label}</p>
          <p className="text-2xl font-bold">{text}</p>
          <Note className="text-xs text-quiet">{C.percent(change)} this month</Note>
        </div>
      ))}
    </div>
    <div className="grid grid-cols-1 gap-4">
      <div className="flex flex-wrap gap-2">
        <input placeholder="Search" className={`${INPUT} max-w-56`} />
        <Outline className="border-dashed">Status</Outline>
        <Outline className="border-dashed">Channel</Outline>
        <Outline className="ms-auto">Columns</Outline>
      </div>
      <div className="overflow-x-auto rounded-md border">
        <table className="w-full whitespace-nowrap [&_tr>*]:h-11 [&_tr>*]:px-3 [&_tr>:last-child]:text-end">
          <thead>
            <tr>
              <th>
                <Tick label="All" checked={false} />
              </th>
              {Object.values(C.HEADERS).map((header) => (
                <th key={header} className="text-start font-medium">
                  {header}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {C.ORDERS.slice(0, C.PAGE_SIZE).map((order) => (
              <tr key={order.id} className={`border-t ${order.id === C.SELECTED ? 'bg-muted' : ''}`}>
                <td>
                  <Tick label={order.id} checked={order.id === C.SELECTED} />
                </td>
                {Object.keys(C.HEADERS).map((key) => (
                  <td key={key}>{CELLS[key]?.(order[key]) ?? order[key]}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div className="flex items-center gap-2">
        <Note className="me-auto text-quiet">1 of 34 selected</Note>
        <Outline disabled>Previous</Outline>
        <Outline>Next</Outline>
      </div>
    </div>
  </>
);

const Field = ({ label, children }) => (
  <div className="grid gap-2">
    <p className="font-medium">{label}</p>
    {children}
  </div>
);
const Beside = (props) => <div className="flex items-center gap-2" {...props} />;
const Switch = ({ on }) => (
  <span className={`flex w-8 rounded-full p-px ${on ? 'justify-end bg-primary' : 'bg-line'}`}>
    <span className="size-4 rounded-full bg-white" />
  </span>
);

export const Settings = () => (
  <div className={`${CARD} grid max-w-xl gap-5`}>
    <div>
      <h2 className="text-lg font-semibold">Shop settings</h2>
      <Note>{C.HELP.page}</Note>
    </div>
    <Field label="Name">
      <input className={INPUT} defaultValue="Harbour Books" />
      <Note>{C.HELP.name}</Note>
    </Field>
    <Field label="Email">
      <input className={`${INPUT} border-red-600`} defaultValue="shop.example" />
      <Note className="text-red-600 dark:text-red-400">{C.HELP.email}</Note>
    </Field>
    <Field label="Currency">
      <select className={INPUT}>
        <option>{C.CURRENCIES[0]}</option>
      </select>
    </Field>
    <Field label="About">
      <textarea className={INPUT} placeholder="A line or two" />
    </Field>
    <Field label="Email me">
      {C.DIGESTS.map((name, at) => (
        <Beside key={name}>
          <span className={`size-4 rounded-full border bg-clip-content p-[3px] ${at === 1 ? 'bg-primary' : ''}`} />
          {name}
        </Beside>
      ))}
    </Field>
    <Field label="Delivery days">
      <div className="flex gap-1">
        {C.DAYS.map((day, at) => (
          <Outline key={day} size="sm" className={at % 2 ? 'bg-muted dark:bg-line' : ''}>
            {day}
          </Outline>
        ))}
      </div>
    </Field>
    <div>
      <Beside>
        <Switch on /> Open
      </Beside>
      <Note className="ps-10 text-quiet">{C.HELP.open}</Note>
    </div>
    <Beside>
      <Switch /> Gift wrapping
    </Beside>
    <Beside>
      <Tick label="Show stock levels" checked={false} /> Show stock levels
    </Beside>
    <div className="flex flex-wrap gap-2">
      <Button>Save</Button>
      <Soft>Preview</Soft>
      <Outline>Cancel</Outline>
      <Button className="ms-auto bg-red-600 text-white">Close shop</Button>
    </div>
  </div>
);
