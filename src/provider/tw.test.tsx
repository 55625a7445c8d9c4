import { render, screen } from '@testing-library/react';
import { createRef } from 'react';
import {
  Button,
  createThemes,
  darkTheme,
  lightTheme,
  Link,
  paint,
  radius,
  sunsetTheme,
  ThemeProvider,
  tw,
} from '../index';

const Note = tw.p<{ $loud?: boolean }>`
  p-4 font-light ${paint.tint} ${radius.control}
  ${(props) => props.$loud && 'font-bold'}
`;

test('it follows the theme, the role and its props; the later class wins; $ props stay out of the DOM', () => {
  const ref = createRef<HTMLParagraphElement>();
  render(
    <ThemeProvider theme={sunsetTheme}>
      <Note ref={ref} $loud role="danger" className="p-1" id="note" />
    </ThemeProvider>,
  );
  expect(ref.current!.outerHTML).toBe('<p class="bg-rose-200 text-rose-800 rounded-full font-bold p-1" id="note"></p>');
});

test('under a pair it has twins, which className removes', () => {
  render(
    <ThemeProvider theme={lightTheme} darkTheme={darkTheme}>
      <Note role="note" className="bg-pink-100" />
    </ThemeProvider>,
  );
  expect(screen.getByRole('note').className).toMatch(
    /^p-4 font-light text-blue-800 in-rw-night:text-blue-200 rounded-md bg-pink-100$/,
  );
});

test('it wraps our components, which get the role and theme, and others, which get neither', () => {
  const Wide = tw(tw(Button)`w-1/2 px-8`)`w-full`;
  const Foreign = tw((props) => <i {...props} />)`${paint.text}`;
  render(
    <>
      <Wide role="danger" theme={darkTheme} title="Go" />
      <Foreign role="danger" theme={darkTheme}>
        i
      </Foreign>
    </>,
  );
  expect(screen.getByRole('button')).toHaveClass('w-full', 'px-8', 'bg-red-950');
  expect(screen.getByRole('button')).not.toHaveClass('w-1/2', 'px-3.5');
  expect(screen.getByText('i').outerHTML).toBe('<i class="text-red-300 rw-filled:text-current">i</i>');
});

test('its paint is the ground for what is inside, and can change without a remount', () => {
  const Panel = tw.div<{ $dark: boolean }>`${(props) => props.$dark && paint.inverted}`;
  const panel = (dark: boolean) => (
    <Panel $dark={dark}>
      <Link href="#">link</Link>
    </Panel>
  );
  const { rerender } = render(panel(false));
  const link = screen.getByRole('link');
  expect(link).toHaveClass('text-blue-700');
  rerender(panel(true));
  expect(link).toHaveClass('text-blue-300');
});

test('render swaps the element', () => {
  render(<Note render={<a href="#a" />}>text</Note>);
  expect(screen.getByRole('link')).toHaveClass('p-4');
});

test('a class built from parts, or a missing component, is explained', () => {
  expect(() => tw.div`p-2 bg-${'red'}-500`).toThrow('"bg-${…}"');
  expect(() => tw(undefined as never)).toThrow('Check its import');
});

test('a run-time theme prop brings its variables', () => {
  render(<Note theme={createThemes({ name: 'late', action: '#e4002b', runtime: true }).light} />);
  expect(document.head.innerHTML).toContain('#e4002b');
});
