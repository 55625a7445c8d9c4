// Every component with the long words of a translation.
import * as R from 'rolewind';

const [SAVE, SETTINGS, LONG] = ['Änderungen speichern', 'Kontoeinstellungen', 'Benachrichtigungen für dieses Projekt'];
const three = ['Täglich', 'Wöchentlich', 'Monatlich'];
const footer = [SAVE, 'Abbrechen'].map((title) => <R.Button key={title} title={title} />);
const showToast = () =>
  R.toast({ role: 'danger', title: LONG, description: SETTINGS, action: { label: 'Rückgängig machen', onClick() {} } });

export const Cramped = () => (
  <R.ThemeProvider locale="de-DE">
    <R.FlexColumn spacing={{ gap: 'gap-3' }} flex={{ align: 'items-start' }} className="*:max-w-full">
      <R.Button title={SETTINGS} />
      <R.ButtonGroup variant="outline">
        {three.map((title) => (
          <R.Button key={title} title={title} />
        ))}
      </R.ButtonGroup>
      <R.SegmentedControl options={three} defaultValue="Täglich" />
      <R.Calendar defaultValue="2026-09-16" />
      <R.Calendar range months={2} monthSelects defaultMonth="2026-09-16" />
      <R.Pagination pageCount={200} defaultPage={100} />
      <R.Breadcrumbs items={[{ label: SETTINGS, href: '#' }, { label: LONG }]} />
      <R.Tabs items={three.map((value) => ({ value, content: LONG }))} />
      <R.Tabs orientation="vertical" items={[SETTINGS, SAVE].map((value) => ({ value, content: LONG }))} />
      <R.Accordion items={[{ value: LONG }]} />
      <R.Alert title={SETTINGS} onClose={() => {}}>
        {LONG}
      </R.Alert>
      <R.Card size="lg">
        <R.CardTitle>{SETTINGS}</R.CardTitle>
        <R.CardFooter>{footer}</R.CardFooter>
      </R.Card>
      <R.Badge>{LONG}</R.Badge>
      <R.Fieldset legend={LONG} className="w-full">
        <R.Field label={LONG} error={LONG}>
          <R.Input trailing="EUR" />
        </R.Field>
        <R.Input type="file" />
        <R.Select options={[LONG]} />
        <R.Combobox aria-label="Combobox" multiple options={[LONG, SAVE]} defaultValue={[LONG]} />
        <R.NumberField defaultValue={1234.5} />
        <R.DatePicker aria-label="DatePicker" defaultValue="2026-09-16" monthSelects />
        <R.Slider defaultValue={[10, 90]} showValue />
        <R.Progress label={LONG} value={40} showValue />
        <R.Switch label={LONG} />
        <R.RadioGroup orientation="horizontal" options={[SETTINGS, SAVE]} />
      </R.Fieldset>
      <R.Dialog trigger="Dialog" title={SETTINGS} description={LONG} footer={footer} />
      <R.Drawer trigger="Drawer" title={SETTINGS} description={LONG} footer={footer} />
      <R.Popover trigger="Popover" title={SETTINGS} description={LONG} />
      <R.Dropdown label="Dropdown" options={[LONG]} />
      <R.Button title="Toast" onClick={showToast} />
      <R.Toaster />
    </R.FlexColumn>
  </R.ThemeProvider>
);
