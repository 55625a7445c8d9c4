import * as R from 'rolewind';
import { paleTheme, tealTheme } from './themes';

/** Most components at once, with the given text in each. It has no classes of its own. */
export function Gallery({ text = 'Text' }) {
  const options = [
    { value: 'a', label: text },
    { value: 'b', label: 'Other' },
  ];
  return (
    <R.Grid grid={{ columns: 'md:grid-cols-3' }} spacing={{ gap: 'gap-4' }}>
      <R.Card horizontal>
        <R.CardEyebrow>{text}</R.CardEyebrow>
        <R.CardTitle>{text}</R.CardTitle>
        <R.CardBody>{text}</R.CardBody>
        <R.CardFooter>
          <R.Button role="action" variant="solid" title={text} />
          <R.Button role="action" variant="outline" loading title="Wait" />
          <R.Badge role="info">{text}</R.Badge>
        </R.CardFooter>
      </R.Card>
      <R.FlexColumn background="inverted" spacing={{ padding: 'p-4', gap: 'gap-2' }}>
        <R.Heading>{text}</R.Heading>
        <R.Text variant="muted">
          {text} <R.Link href="#">{text}</R.Link> <R.Kbd>K</R.Kbd>
        </R.Text>
        <R.Spinner role="action" />
      </R.FlexColumn>
      <R.Alert title={text} onClose={() => undefined}>
        {text}
      </R.Alert>
      <R.Field label={text} description={text} error={text}>
        <R.Input defaultValue={text} leading="$" />
      </R.Field>
      <R.Field label="Notes">
        <R.Textarea defaultValue={text} />
      </R.Field>
      <R.Fieldset legend={text}>
        <R.Select aria-label="Select" options={options} />
      </R.Fieldset>
      <R.FlexColumn spacing={{ gap: 'gap-2' }}>
        <R.Checkbox label={text} defaultChecked />
        <R.Switch label={text} defaultChecked />
        <R.RadioGroup aria-label="Radios" options={options} defaultValue="a" />
      </R.FlexColumn>
      <R.FlexColumn spacing={{ gap: 'gap-2' }}>
        <R.SegmentedControl aria-label="Segments" options={options} defaultValue="a" />
        <R.Combobox aria-label="Combobox" multiple options={options} defaultValue={['a']} />
        <R.NumberField aria-label="Number" defaultValue={1} />
        <R.DatePicker aria-label="Day" placeholder={text} />
        <R.Slider aria-label="Slider" defaultValue={40} />
      </R.FlexColumn>
      <R.Calendar defaultValue="2020-03-12" />
      <R.Tabs items={options.map((option) => ({ ...option, content: <R.Text>{text}</R.Text> }))} />
      <R.Accordion defaultValue={['a']} items={options.map((option) => ({ ...option, content: text }))} />
      <R.FlexColumn spacing={{ gap: 'gap-2' }}>
        <R.Breadcrumbs items={[{ label: text, href: '#' }, { label: text }]} />
        <R.Pagination pageCount={3} />
        <R.Progress label={text} value={40} showValue />
        <R.Separator />
        <R.Avatar role="action" name={text} src="data:image/png;base64,AA==" />
        <R.ButtonGroup variant="outline">
          <R.Button title={text} />
          <R.Button title="Other" />
        </R.ButtonGroup>
      </R.FlexColumn>
      <R.Table caption="Table" columns={[{ key: 'label', sortable: true }, { key: 'value' }]} rows={options} />
    </R.Grid>
  );
}

export const LongText = () => <Gallery text={'Unbroken'.repeat(25)} />;

export const Teal = () => (
  <R.ThemeProvider theme={tealTheme}>
    <Gallery />
  </R.ThemeProvider>
);

export const Controls = () =>
  ['sm', 'md', 'lg'].map((size: R.Size) => (
    <div key={size} data-testid={size} className="mb-2 flex items-start gap-2">
      <R.Button size={size} title="Go" />
      <R.Input size={size} />
      <R.Input size={size} leading="$" />
      <R.Select size={size} options={['One']} />
      <R.Combobox size={size} />
      <R.Combobox size={size} multiple defaultValue={['A']} />
      <R.NumberField size={size} />
      <R.DatePicker size={size} />
      <R.SegmentedControl size={size} options={['A']} className="shrink-0" />
    </div>
  ));

export const PaleSelect = () => <R.Select aria-label="Select" theme={paleTheme} options={['One', 'Two']} />;
