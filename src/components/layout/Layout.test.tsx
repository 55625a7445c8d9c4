import { render, screen } from '@testing-library/react';
import { classesIn, TAILWINDS } from '../../../tests/support/tailwind';
import { Card, FlexRow, Grid, Icon, Link } from '../../index';
import { everyLayoutClass } from '../../styling/layoutClasses';

test('grouped props become classes on the element that `as` names', () => {
  render(
    <FlexRow
      as="nav"
      flex={{ direction: 'flex-col', align: 'items-center' }}
      dimensions={{ width: ['w-full', false, 'md:w-1/2'] }}
    />,
  );
  expect(screen.getByRole('navigation').className).toBe('flex flex-col items-center w-full md:w-1/2');
});

test('a border takes its colour from the theme', () => {
  render(<Grid role="grid" border={{ width: 'border', color: 'danger' }} />);
  expect(screen.getByRole('grid').className).toBe('grid grid-cols-1 border-red-500 rw-filled:border-current border');
});

test('what is inside follows the nearest background', () => {
  render(
    <FlexRow background="inverted">
      <Link href="#">on dark</Link>
      <Card>
        <Link href="#">on a card</Link>
      </Card>
    </FlexRow>,
  );
  expect(screen.getByText('on dark')).toHaveClass('text-blue-300');
  expect(screen.getByText('on a card')).toHaveClass('text-blue-700');
});

test('an unknown background names the choices', () => {
  expect(() => render(<FlexRow background={'surfce' as never} />)).toThrow(
    /no background "surfce" \(did you mean surface\?\)/,
  );
});

test.each(TAILWINDS)('every value of the layout props is a class on Tailwind %s', async (_, compile) => {
  const used = everyLayoutClass().filter((name) => !/^(sm|lg|xl|2xl):/.test(name));
  const built = classesIn(await compile({ used }));
  expect(used.filter((name) => !built.has(name))).toEqual([]);
});

test('an icon takes a role or any CSS colour, and is hidden unless it has a label', () => {
  const { container } = render(
    <>
      <Icon color="danger" label="Failed" />
      <Icon color="#123456" />
    </>,
  );
  expect(screen.getByRole('img', { name: 'Failed' })).toHaveClass('text-red-700');
  expect(container.querySelector('[aria-hidden]')).toHaveStyle({ color: '#123456' });
});
