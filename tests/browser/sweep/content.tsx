// Each kind of content that the sweep puts in every place.
import * as R from 'rolewind';
import { DonutChart, Sparkline } from 'rolewind/charts';

const star = (
  <svg viewBox="0 0 16 16" fill="none" stroke="currentColor">
    <path d="M2 8h12M8 2v12" />
  </svg>
);

const files = [new File([], 'file')];

const slices = ['a', 'b', 'c', 'd', 'e', 'f'].map((name) => ({ name, size: 1 }));

const sized = (width: number, control) => (
  <span style={{ display: 'grid', gridTemplateColumns: width }}>{control}</span>
);

/** Components that put together the paints of the others. */
const composites = (props) => (
  <>
    <R.Chip {...props} role="success" onRemove={() => {}}>
      tag
    </R.Chip>
    <R.Chip {...props} selected>
      on
    </R.Chip>
    <R.Stat {...props} label="stat" value={1} change={-0.1} />
    <R.Stepper {...props} steps={['done', 'now', 'next']} step={2} />
    <R.Code {...props}>code</R.Code>
    <R.Prose {...props}>
      <blockquote>
        quote <a href="#">link</a> <code>code</code>
      </blockquote>
    </R.Prose>
    <R.DescriptionList {...props} orientation="vertical" items={[{ label: 'term', value: 'fact' }]} />
    <R.Collapsible {...props} label="more" />
    <R.Tree {...props} items={[{ value: 'on' }, { value: 'off' }]} defaultValue={['on']} />
    <R.PinInput {...props} length={1} defaultValue="1" />
    <R.FileUpload {...props} hint="hint" defaultValue={files}>
      drop
    </R.FileUpload>
    {/* Its legend has a sample of each series colour, which is measured as an icon. Every chart shares those. */}
    {sized(
      300,
      <DonutChart
        {...props}
        label="chart"
        data={slices}
        x="name"
        series={['size']}
        roles={{ f: 'warning' }}
        height={160}
      />,
    )}
    {/* Inert, or its errors would take the focus, and so close the popups. */}
    <R.Form {...props} inert errors={{ bare: 'bare', other: 'form' }}>
      <R.Checkbox name="bare" label="bare" />
    </R.Form>
    {sized(96, <R.Meter {...props} value={50} warning={40} />)}
    {sized(112, <R.TagsInput {...props} defaultValue={['one']} />)}
    {sized(112, <R.PasswordInput {...props} />)}
    {sized(112, <R.TimeField {...props} />)}
    {sized(200, <R.DateRangePicker {...props} />)}
    {sized(300, <R.DateTimePicker {...props} timeZone="America/New_York" defaultValue="2026-11-01T05:30:00Z" />)}
  </>
);

/** `props` go to every component, for a `theme` prop. */
export const content = (props = {}, hasComposites = true) => (
  <span
    data-content
    style={{ display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: 10, padding: 8, width: 760 }}
  >
    plain
    <R.Text {...props}>text</R.Text>
    <R.Text {...props} variant="muted">
      muted
    </R.Text>
    {['neutral', 'action', 'danger', 'warning', 'success'].map((role) => (
      <R.Text {...props} key={role} role={role}>
        {role}
      </R.Text>
    ))}
    <R.Heading {...props} role="action" size="xs">
      heading
    </R.Heading>
    <R.Link {...props} href="#">
      link
    </R.Link>
    <R.Icon {...props}>{star}</R.Icon>
    <R.Icon {...props} color="danger">
      {star}
    </R.Icon>
    <R.Spinner {...props} role="action" />
    {sized(64, <Sparkline {...props} label="trend" data={[1, 2]} />)}
    <R.Kbd {...props}>K</R.Kbd>
    {['soft', 'solid', 'outline'].map((variant) => (
      <R.Badge {...props} key={variant} role="success" variant={variant}>
        {variant}
      </R.Badge>
    ))}
    {['soft', 'solid', 'outline', 'ghost'].flatMap((variant) => [
      <R.Button {...props} key={variant} variant={variant} title={variant} />,
      <R.Button {...props} key={`${variant} action`} variant={variant} role="action" title={variant} />,
      <R.Button {...props} key={`${variant} on`} variant={variant} role="action" aria-pressed title="on" />,
    ])}
    <R.Field {...props} label="label" description="help" error="wrong" required>
      <R.Input placeholder="invalid" />
    </R.Field>
    {sized(112, <R.Input {...props} placeholder="input" leading={star} />)}
    {sized(112, <R.Textarea {...props} placeholder="textarea" rows={1} />)}
    {sized(96, <R.Select {...props} options={['one']} />)}
    {sized(96, <R.Select {...props} options={['one']} placeholder="none" />)}
    {sized(208, <R.Combobox {...props} options={['one']} multiple defaultValue={['one']} />)}
    {sized(112, <R.NumberField {...props} defaultValue={1} />)}
    {sized(160, <R.DatePicker {...props} />)}
    <R.Checkbox {...props} label="off" description="help" />
    <R.Checkbox {...props} label="on" defaultChecked />
    <R.Checkbox {...props} label="mixed" indeterminate />
    <R.RadioGroup {...props} options={['on', 'off']} defaultValue="on" orientation="horizontal" />
    <R.Switch {...props} label="off" />
    <R.Switch {...props} label="on" defaultChecked />
    <R.SegmentedControl {...props} options={['on', 'off']} defaultValue="on" />
    {sized(112, <R.Slider {...props} defaultValue={50} showValue />)}
    {sized(96, <R.Progress {...props} value={50} showValue />)}
    <R.Pagination {...props} pageCount={2} />
    <R.Tabs {...props} items={[{ value: 'on' }, { value: 'off' }]} />
    <R.Breadcrumbs {...props} items={[{ label: 'up', href: '#' }, { label: 'here' }]} />
    {hasComposites && composites(props)}
    <R.Calendar
      {...props}
      range
      min="2026-03-01"
      max="2026-03-05"
      defaultValue={{ from: '2026-03-02', to: '2026-03-04' }}
    />
  </span>
);
