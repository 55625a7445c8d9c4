import { screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { renderToString } from 'react-dom/server';
import { AppShell, Collapsible, lightTheme, Sidebar, SidebarItem, Stepper } from 'rolewind';
import { show } from '../../../tests/support/render';

const items = [
  { label: 'Home', href: '/' },
  {
    group: 'Sales',
    items: [
      { label: 'Orders', href: '/orders', badge: 3 },
      { label: 'Reports', items: [{ label: 'Late', href: '/orders/late' }] },
    ],
  },
];

test.each([
  ['/', 'Home'],
  ['/orders/12?tab=2', 'Orders 3'],
  ['/orders/late', 'Late'],
  ['/orders-old', undefined],
])('at %s the current item is %s', (currentHref, name) => {
  show(<Sidebar items={items} currentHref={currentHref} />);
  expect(screen.queryByRole('link', { current: 'page' })?.textContent).toBe(name);
});

test("the current item's parents are open on a server too", () => {
  const html = (currentHref) => renderToString(<Sidebar theme={lightTheme} items={items} currentHref={currentHref} />);
  expect([html('/orders/late'), html('/')].map((each) => each.includes('aria-expanded="true"'))).toEqual([true, false]);
});

test("a router's link that marks itself opens its parent", async () => {
  const tree = (isActive) => (
    <Sidebar>
      <SidebarItem label="Reports">
        <SidebarItem render={<a href="/late" aria-current={isActive ? 'page' : undefined} />}>Late</SidebarItem>
      </SidebarItem>
    </Sidebar>
  );
  const { rerender } = show(tree(false));
  expect(screen.queryByRole('link')).toBeNull();
  rerender(tree(true));
  expect(await screen.findByRole('link', { name: 'Late' })).toHaveClass('rw-current');
});

test('the skip link comes first, and collapsed items keep their names and have tooltips', async () => {
  const onCollapsedChange = jest.fn();
  show(<AppShell sidebar={<Sidebar items={items} />} defaultCollapsed onCollapsedChange={onCollapsedChange} />);
  await userEvent.keyboard('{Tab}{Enter}');
  expect([document.activeElement, location.hash]).toEqual([screen.getByRole('main'), '']);
  await userEvent.keyboard('{Shift>}{Tab}{Tab}{Tab}{Tab}{/Shift}');
  expect(screen.getByRole('link', { name: 'Orders 3' })).toHaveFocus();
  expect(await screen.findByRole('tooltip')).toHaveTextContent('Orders');
  await userEvent.click(screen.getByRole('button', { name: 'Reports' }));
  expect([onCollapsedChange.mock.calls, screen.getByRole('link', { name: 'Late' }).tagName]).toEqual([[[false]], 'A']);
});

test('a stepper marks the current step, and goes back only', async () => {
  const onStepChange = jest.fn();
  show(<Stepper steps={['Cart', 'Address', 'Pay']} step={2} onStepChange={onStepChange} />);
  for (const text of ['Pay', 'Address', 'Cart']) await userEvent.click(screen.getByText(text));
  expect(onStepChange.mock.calls).toEqual([[1]]);
  expect(screen.getByRole('listitem', { current: 'step' })).toHaveTextContent('Address');
  expect(screen.getByRole('button', { name: 'Cart (Done)' })).toBeInTheDocument();
});

test("a collapsible's fields are in the form while it is closed", async () => {
  const { data } = show(
    <Collapsible label="More">
      <input name="note" defaultValue="hi" />
    </Collapsible>,
  );
  expect([data(), screen.queryByRole('textbox')]).toEqual([['note=hi'], null]);
  await userEvent.click(screen.getByRole('button', { name: 'More' }));
  await waitFor(() => expect(screen.getByRole('textbox')).toBeVisible());
});
