import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import * as R from 'rolewind';

const show = (element) => render(<R.ThemeProvider theme={R.lightTheme}>{element}</R.ThemeProvider>);

afterEach(() => expect(window.PointerEvent).toBeUndefined());

test.each(['{Enter}', ' '])('with no stub, %j presses a trigger that is no button', async (key) => {
  show(
    <R.Popover>
      <R.PopoverTrigger render={<span />}>Open</R.PopoverTrigger>
      <R.PopoverContent aria-label="Popup" />
    </R.Popover>,
  );
  await userEvent.tab();
  await userEvent.keyboard(key);
  expect(await screen.findByRole('dialog')).toBeInTheDocument();
});

test('with no stub, Space presses a tab', async () => {
  const onClick = jest.fn();
  show(
    <R.Tabs defaultValue="one">
      <R.TabsList>
        <R.TabsTrigger value="one" onClick={onClick}>
          One
        </R.TabsTrigger>
      </R.TabsList>
    </R.Tabs>,
  );
  await userEvent.tab();
  await userEvent.keyboard(' ');
  expect(onClick).toHaveBeenCalledTimes(1);
});
