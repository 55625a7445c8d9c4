// The README's screen, under the themes that the address names.
import * as R from 'rolewind';
import { sweptThemes } from './themes';

const rows = [
  { id: 'Atlas', status: 'Live', role: 'success', seats: 3 },
  { id: 'Beacon', status: 'Due', role: 'warning', seats: 8 },
  { id: 'Delta', status: 'Failing', role: 'danger', seats: 1 },
];
const columns = [
  { key: 'id', header: 'Name', sortable: true },
  { key: 'status', header: 'Status', cell: ({ status, role }) => <R.Badge role={role}>{status}</R.Badge> },
  { key: 'seats', header: 'Seats', align: 'end' },
];

const Screen = () => (
  <>
    <div className="flex flex-wrap items-center gap-2">
      <R.Heading className="me-auto">Team</R.Heading>
      <R.Button variant="outline" title="Export" />
      <R.Button role="action" title="Invite" />
      <R.Button role="action" variant="solid" title="Save" />
    </div>
    <R.Tabs value="Members">
      <R.TabsList>
        {['Members', 'Billing', 'Audit log'].map((value) => (
          <R.TabsTrigger key={value} value={value}>
            {value}
          </R.TabsTrigger>
        ))}
      </R.TabsList>
    </R.Tabs>
    <R.Alert>Your plan renews on 1 March.</R.Alert>
    <R.Card className="gap-4">
      <div className="grid grid-cols-2 gap-3">
        <R.Field label="Email">
          <R.Input placeholder="name@example.com" />
        </R.Field>
        <R.Field label="Role">
          <R.Select options={['Editor']} />
        </R.Field>
      </div>
      <div className="flex flex-wrap items-center gap-3">
        <R.Checkbox label="Notify" defaultChecked />
        <R.Checkbox label="Admin" />
        <R.Switch aria-label="On" defaultChecked />
        <R.Switch aria-label="Off" />
        <R.SegmentedControl options={['Day', 'Week']} defaultValue="Day" />
      </div>
      <R.Slider aria-label="Seats" defaultValue={40} />
    </R.Card>
    <R.Table caption="Projects" columns={columns} rows={rows} />
    <div className="flex flex-wrap gap-2">
      <R.Button title="Cancel" />
      {Object.entries({ neutral: 'Archive', success: 'Approve', warning: 'Pause', danger: 'Delete' }).map(
        ([role, title]) => (
          <R.Button key={role} role={role} variant="solid" title={title} />
        ),
      )}
    </div>
  </>
);

export function Team() {
  const names: string[] = JSON.parse(new URLSearchParams(location.hash.slice(1)).get('themes')!);
  return (
    <div className="-m-4 grid grid-cols-[repeat(auto-fit,minmax(min(100%,30rem),1fr))]">
      {names.map((name) => {
        const [pair, mode] = name.split(' ');
        return (
          <R.ThemeProvider
            key={name}
            theme={sweptThemes()[pair][mode]}
            paintPage
            className="grid grid-cols-1 content-start gap-4 p-6"
          >
            <Screen />
          </R.ThemeProvider>
        );
      })}
    </div>
  );
}
