import { fireEvent, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { Button, Chip, ContextMenu, Dropdown, DropdownItem, Toggle, ToggleGroup, Toolbar } from 'rolewind';
import { show } from '../../../tests/support/render';

const press = (name) => userEvent.click(screen.getByRole('button', { name }));

test('toggles and chips are in the form while they are on, and go back on a reset', async () => {
  const { data } = show(
    <>
      <Toggle name="bold" title="Bold" defaultPressed />
      <ToggleGroup name="align" options={['Start', 'End']} defaultValue={['Start']} />
      <ToggleGroup name="style" multiple options={['A', { value: 'b', label: 'B', icon: <svg /> }]} />
      <Chip name="status" value="paid">
        Paid
      </Chip>
    </>,
  );
  for (const name of ['Bold', 'End', 'A', 'B', 'Paid']) await press(name);
  expect(data()).toEqual(['align=End', 'style=A', 'style=b', 'status=paid']);
  expect(screen.getAllByRole('button', { pressed: true })).toHaveLength(4);
  await press('Reset');
  expect(data()).toEqual(['bold=on', 'align=Start']);
});

test('a chip is removed by its button or by Delete, and can be selectable as well', async () => {
  const [onRemove, onSelectedChange] = [jest.fn(), jest.fn()];
  show(
    <Chip {...{ onRemove, onSelectedChange }}>
      <b>Paid</b>
    </Chip>,
  );
  await press('Paid');
  await press('Remove Paid');
  await userEvent.keyboard('{Delete}');
  expect([onSelectedChange.mock.calls, onRemove.mock.calls.length]).toEqual([[[true]], 2]);
});

test.each([
  ['ltr', '{ArrowRight}'],
  ['rtl', '{ArrowLeft}'],
])('a toolbar is one stop for Tab, and arrows reach every kind of control in it: %s', async (dir, next) => {
  const onClick = jest.fn();
  show(
    <Toolbar aria-label="Format">
      <Toggle title="Bold" />
      <ToggleGroup options={['Start', 'End']} />
      <Button title="Undo" disabled onClick={onClick} />
      <Dropdown label="More" options={['Print']} />
    </Toolbar>,
    { dir },
  );
  const reached = [];
  for (const keys of ['{Tab}', next, next, next, `{Enter}${next}`, '{Tab}', '{Shift>}{Tab}{/Shift}']) {
    await userEvent.keyboard(keys);
    reached.push(document.activeElement.textContent || document.activeElement.value);
  }
  expect([reached, onClick.mock.calls]).toEqual([['Bold', 'Start', 'End', 'Undo', 'More', 'Reset', 'More'], []]);
  await userEvent.keyboard('{Enter}');
  expect(await screen.findByRole('menuitem', { name: 'Print' })).toBeInTheDocument();
});

test("a context menu opens on a right click and on Shift+F10, with a dropdown's items", async () => {
  const onOptionSelect = jest.fn();
  show(
    <ContextMenu options={['Rename']} content={<DropdownItem>More</DropdownItem>} onOptionSelect={onOptionSelect}>
      Area
    </ContextMenu>,
  );
  fireEvent.contextMenu(screen.getByText('Area'));
  await userEvent.click(await screen.findByRole('menuitem', { name: 'Rename' }));
  expect(onOptionSelect).toHaveBeenCalledWith('Rename', 'Rename');
  fireEvent.keyDown(screen.getByText('Area'), { key: 'F10', shiftKey: true });
  expect(await screen.findByRole('menuitem', { name: 'More' })).toBeInTheDocument();
});
