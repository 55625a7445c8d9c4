import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import {
  Dropdown,
  DropdownCheckboxItem,
  DropdownContent,
  DropdownItem,
  DropdownRadioGroup,
  DropdownRadioItem,
  DropdownSubmenu,
  DropdownSubmenuTrigger,
} from '../../index';

const focusIsOn = (name: string, role = 'menuitem') =>
  waitFor(() => expect(screen.getByRole(role, { name })).toHaveFocus());

test('arrows and typeahead choose an option, the focus returns, and no form is submitted', async () => {
  const [onOptionSelect, onSubmit] = [jest.fn(), jest.fn()];
  const remove = { value: 7, label: 'Remove', role: 'danger' } as const;
  render(
    <form onSubmit={onSubmit}>
      <Dropdown label="Options" options={['Edit', 'Duplicate', remove]} onOptionSelect={onOptionSelect} />
    </form>,
  );

  await userEvent.keyboard('{Tab}{Enter}');
  await focusIsOn('Edit');
  await userEvent.keyboard('{ArrowDown}');
  await focusIsOn('Duplicate');
  await userEvent.keyboard('r');
  await focusIsOn('Remove');
  await userEvent.keyboard('{Enter}');

  await focusIsOn('Options', 'button');
  expect(onOptionSelect.mock.calls).toEqual([[7, remove]]);
  expect(onSubmit).not.toHaveBeenCalled();
});

test('a disabled option cannot be chosen', async () => {
  const onOptionSelect = jest.fn();
  render(
    <Dropdown
      label="Options"
      defaultOpen
      options={[{ value: 'Edit', disabled: true }]}
      onOptionSelect={onOptionSelect}
    />,
  );
  await userEvent.click(await screen.findByRole('menuitem'));
  expect(onOptionSelect).not.toHaveBeenCalled();
});

test('check items, radio items and submenus work', async () => {
  const onClick = jest.fn();
  render(
    <Dropdown label="View" defaultOpen>
      <DropdownCheckboxItem>Toolbar</DropdownCheckboxItem>
      <DropdownRadioGroup defaultValue="a">
        <DropdownRadioItem value="a">Name</DropdownRadioItem>
        <DropdownRadioItem value="b">Date</DropdownRadioItem>
      </DropdownRadioGroup>
      <DropdownSubmenu>
        <DropdownSubmenuTrigger>Export</DropdownSubmenuTrigger>
        <DropdownContent>
          <DropdownItem onClick={onClick}>CSV</DropdownItem>
        </DropdownContent>
      </DropdownSubmenu>
    </Dropdown>,
  );
  await userEvent.click(await screen.findByText('Toolbar'));
  await userEvent.click(screen.getByText('Date'));
  expect(screen.getByRole('menuitemcheckbox')).toBeChecked();
  expect(screen.getByRole('menuitemradio', { checked: true })).toHaveTextContent('Date');

  await userEvent.keyboard('{End}{ArrowRight}');
  await focusIsOn('CSV');
  await userEvent.keyboard('{Enter}');
  expect(onClick).toHaveBeenCalledTimes(1);
});
