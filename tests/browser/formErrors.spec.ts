// What Form does with layout, real focus and real events. The disturbances put every control through a failed submit.
import { measure } from '../support/contrast';
import { logged, slot } from '../support/page';
import { expect, test } from './fixtures';

test('errors stay readable and in reach on other grounds, in rows and in what is closed', async ({ page, mount }) => {
  await mount(`<R.Form onSubmit={() => ({ errors: { dark: 'Dark', second: 'Row', folded: 'Folded', unseen: 'Unseen' } })}>
    <details><summary>More</summary><R.Field label="folded"><R.Input name="folded" /></R.Field></details>
    <R.Container background="inverted"><R.Input name="dark" aria-label="dark" /></R.Container>
    <R.FlexRow><R.Input name="first" aria-label="first" /><R.TimeField name="second" aria-label="second" locale="de" /></R.FlexRow>
    <div style={{ display: 'none' }}><R.Field label="unseen"><R.Input name="unseen" /></R.Field></div>
    <R.Button type="submit" title="Save" />
  </R.Form>`);
  const first = page.getByLabel('first');
  const { width } = (await first.boundingBox())!;
  await page.getByText('Save').click();
  await expect(slot(page, 'form-message')).toHaveText(['unseen: Unseen', 'Folded', 'Dark', 'second: Row']);
  await expect(page.getByLabel('folded')).toBeFocused();
  expect((await first.boundingBox())!.width).toBe(width);
  expect((await page.evaluate(measure, {})).failures).toEqual([]);
});

test('a long form in a dialog scrolls to its error, and the footer’s button shows the wait', async ({
  page,
  mount,
}) => {
  await mount(`<R.Dialog title="Edit" defaultOpen footer={<R.Button type="submit" form="edit" title="Save" />}>
    <R.Form id="edit" onSubmit={() => (log('sent'), new Promise(() => {}))}>
      <R.Field label="Day"><R.DatePicker name="day" /></R.Field>
      <div style={{ height: 1500 }} />
      <R.Field label="Name" required><R.Input name="name" /></R.Field>
    </R.Form>
  </R.Dialog>`);
  const [save, day] = [page.getByRole('button', { name: 'Save' }), page.getByLabel('Day')];
  await day.fill('never');
  await save.click();
  await expect(day).toBeFocused();
  await expect(page.getByRole('alert')).toHaveText([/^“never” is not a date[^“]*$/, 'Fill in this field']);
  await day.fill('3/4/26');
  await page.keyboard.press('Tab');
  await save.click();
  await expect(page.getByRole('alert')).toBeInViewport({ ratio: 0.9 });
  await page.keyboard.type('Ada\n\n');
  await expect(save).toHaveAttribute('aria-busy', 'true');
  await expect(save).not.toHaveCSS('opacity', '1');
  expect(await logged(page)).toEqual(['sent']);
});

test('passing through a field keeps its error, and a value from the app’s own button clears it', async ({
  page,
  mount,
}) => {
  await mount(`{
    const [count, setCount] = useState(1);
    return <R.Form errors={{ count: 'Count', day: 'Day', fruit: 'Fruit' }}>
      <R.NumberField name="count" aria-label="count" value={count} onValueChange={setCount} />
      <R.DatePicker name="day" aria-label="day" defaultValue="2026-01-01" />
      <R.Combobox name="fruit" aria-label="fruit" options={['Fig']} defaultValue="Fig" />
      <R.Button title="Suggest" onClick={() => setCount(5)} />
    </R.Form>;
  }`);
  await expect(page.getByLabel('count')).toBeFocused();
  for (const key of ['Tab', 'Tab', 'Tab']) await page.keyboard.press(key);
  await expect(page.getByRole('alert')).toHaveText(['Count', 'Day', 'Fruit']);
  await page.getByText('Suggest').click();
  await expect(page.getByRole('alert')).toHaveText(['Day', 'Fruit']);
});
