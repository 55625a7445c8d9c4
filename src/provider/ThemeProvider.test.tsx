import { render, screen } from '@testing-library/react';
import { Component, createRef, forwardRef, memo } from 'react';
import {
  styled,
  ThemeProvider as Plain,
  useTheme as useStyledTheme,
  withTheme as styledWithTheme,
} from 'styled-components';
import { brandTheme } from '../../tests/support/themes';
import { Button, Container, darkTheme, lightTheme, Link, paint, ThemeProvider, useTheme, withTheme } from '../index';

const { mode, ...tenFields } = { ...lightTheme, name: 'ten', actionColor: 'teal' as const };
const action = <Button role="action" title="Go" />;
const classes = () => screen.getByRole('button').className;

function seen(read, wrap) {
  let value;
  const Probe = () => ((value = read()), null);
  render(wrap(<Probe />));
  return value;
}

test('one theme gives plain classes, and a pair gives twins', () => {
  const { rerender } = render(<ThemeProvider theme={darkTheme}>{action}</ThemeProvider>);
  expect(classes()).toMatch(/ bg-blue-950 text-blue-200/);
  rerender(
    <ThemeProvider theme={lightTheme} darkTheme={darkTheme}>
      {action}
    </ThemeProvider>,
  );
  expect(classes()).toContain('bg-blue-200 in-rw-night:bg-blue-950');
});

test('with no provider or a foreign theme, it is lightTheme with the app’s keys, and says so once', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => undefined);
  render(<Button theme={darkTheme} />).unmount();
  expect(warn).not.toHaveBeenCalled();
  expect(seen(useTheme, (probe) => probe)).toEqual(lightTheme);
  const foreign = { mode: 'compact', radius: 4, fonts: { body: 'Inter, sans-serif' } };
  render(<Plain theme={foreign}>{action}</Plain>);
  expect(classes()).toMatch(/rounded-md.*bg-blue-200/);
  expect(classes()).not.toContain('Inter');
  expect(warn.mock.calls).toEqual([[expect.stringContaining('no ThemeProvider above it')]]);
});

describe.each([
  ['our provider', ThemeProvider],
  ['a plain provider', Plain],
])('a theme given to %s inside ours', (_name, Inner) => {
  test.each([lightTheme, tenFields])('inherits no mode, palettes or twin: $name', (theme) => {
    const outer = { ...brandTheme, mode: 'dark', contrast: 'AAA' } as const;
    const wrap = (probe) => (
      <ThemeProvider theme={outer} darkTheme={darkTheme}>
        <Inner theme={theme}>
          {probe}
          {action}
        </Inner>
      </ThemeProvider>
    );
    expect(seen(useTheme, wrap)).toEqual(theme);
    expect(classes()).not.toContain('in-rw-night');
  });
});

test('lightTheme is light under plain providers too', () => {
  const wrap = (probe) => (
    <Plain theme={darkTheme}>
      <Plain theme={lightTheme}>{probe}</Plain>
    </Plain>
  );
  expect(paint.page(seen(useTheme, wrap))).toContain('bg-gray-50');
});

test('an app’s keys survive outside and inside ours, and do not disturb the pair', () => {
  const wrap = (probe) => (
    <Plain theme={{ gutter: 8, radius: 4 }}>
      <ThemeProvider theme={{ ...lightTheme, logo: 'a.svg' } as never} darkTheme={darkTheme}>
        <Plain theme={{ sidebar: 240, name: 'app' }}>
          {probe}
          {action}
        </Plain>
      </ThemeProvider>
    </Plain>
  );
  expect(seen(useStyledTheme, wrap)).toMatchObject({
    gutter: 8,
    radius: 4,
    logo: 'a.svg',
    sidebar: 240,
    actionColor: 'blue',
  });
  expect(classes()).toMatch(/rounded-md.*bg-blue-200 in-rw-night:bg-blue-950/);
});

test('an app’s own values under the names of our fields reach styled-components and our hooks', () => {
  const own = { density: 2, elevation: { card: 1 } };
  const wrap = (probe) => (
    <ThemeProvider theme={{ ...lightTheme, ...own } as never}>
      <Container background="inverted">
        <Plain theme={{ other: 1 }}>{probe}</Plain>
      </Container>
    </ThemeProvider>
  );
  for (const read of [useStyledTheme, useTheme]) expect(seen(read, wrap)).toMatchObject(own);
});

test('an app’s own mode key inside ours is not taken for a theme', () => {
  render(
    <ThemeProvider theme={lightTheme} darkTheme={darkTheme}>
      <Plain theme={{ mode: 'dark' }}>{action}</Plain>
    </ThemeProvider>,
  );
  expect(classes()).toContain('bg-blue-200 in-rw-night:bg-blue-950');
});

test('a plain provider can change one field of the pair', () => {
  render(
    <ThemeProvider theme={lightTheme} darkTheme={darkTheme}>
      <Plain theme={{ actionColor: 'teal' }}>{action}</Plain>
    </ThemeProvider>,
  );
  expect(classes()).toContain('bg-teal-200 in-rw-night:bg-teal-950');
});

test('styled.div and their withTheme read our theme', () => {
  const Box = styled.div`
    content: '${({ theme }) => `${theme.name} ${theme.mode}`}';
  `;
  const Theirs = styledWithTheme(
    forwardRef(({ theme }: never, _ref) => <p className={paint.tint(theme, 'action')}>theirs</p>),
  );
  render(
    <ThemeProvider theme={darkTheme}>
      <Box>box</Box>
      <Theirs />
    </ThemeProvider>,
  );
  expect(getComputedStyle(screen.getByText('box')).content).toMatch(/dark dark/);
  expect(screen.getByText('theirs')).toHaveClass('bg-blue-950');
});

test('an inline theme object re-renders nothing below', () => {
  const body = jest.fn(() => null);
  const Child = memo(withTheme(body));
  const app = () => (
    <ThemeProvider theme={{ ...lightTheme, roles: { premium: 'pink' } }}>
      <Child />
    </ThemeProvider>
  );
  render(app()).rerender(app());
  expect(body).toHaveBeenCalledTimes(1);
});

test('it adds an element only for paintPage or dir, and only the outermost sets dir on <html>', () => {
  const { container, rerender, unmount } = render(<ThemeProvider theme={lightTheme}>text</ThemeProvider>);
  expect(container.innerHTML).toBe('text');
  rerender(
    <ThemeProvider theme={darkTheme} paintPage dir="rtl">
      <ThemeProvider theme={lightTheme} dir="ltr">
        text
      </ThemeProvider>
    </ThemeProvider>,
  );
  expect(container.firstChild).toHaveClass('bg-gray-950', 'text-gray-100');
  expect(screen.getByText('text')).toHaveAttribute('dir', 'ltr');
  expect(document.documentElement.dir).toBe('rtl');
  unmount();
  expect(document.documentElement).not.toHaveAttribute('dir');
});

test.each([
  [{ theme: undefined }, 'needs a theme'],
  [{ theme: { ...lightTheme, actionColor: 'bleu' } }, 'did you mean blue?'],
  [{ theme: { name: 'half', actionColor: 'red' } }, 'in theme "half", neutralColor is missing'],
  [{ theme: lightTheme, darkTheme: lightTheme }, "Add mode: 'dark'"],
  [{ theme: lightTheme, locale: 'de_DE' }, 'such as "de-DE"'],
  [{ theme: lightTheme, mode: 'night' }, 'Choose from: light, dark, system'],
])('bad props are explained: case %#', (props, message) => {
  expect(() => render(<ThemeProvider {...(props as never as { theme: never })}>text</ThemeProvider>)).toThrow(message);
});

describe('withTheme', () => {
  test('gives the theme and the ref, and a theme prop wins', () => {
    const Name = withTheme(({ theme, ...rest }) => <p {...rest}>{theme.name}</p>);
    const ref = createRef();
    render(
      <ThemeProvider theme={darkTheme}>
        <Name ref={ref} />
        <Name theme={brandTheme} />
      </ThemeProvider>,
    );
    expect(ref.current).toBe(screen.getByText('dark'));
    expect(screen.getByText('brand')).toBeInTheDocument();
  });

  test('wraps classes and memo components, and keeps statics', () => {
    class Legacy extends Component<{ theme }> {
      static answer = () => 42;
      render = () => <p>class {this.props.theme.name}</p>;
    }
    const [Themed, Memo, ref] = [
      withTheme(Legacy),
      withTheme(memo(({ theme }) => <p>memo {theme.name}</p>)),
      createRef(),
    ];
    const { container } = render(
      <ThemeProvider theme={darkTheme}>
        <Themed ref={ref} />
        <Memo />
      </ThemeProvider>,
    );
    expect(container).toHaveTextContent('class darkmemo dark');
    expect(ref.current).toBeInstanceOf(Legacy);
    expect(Themed['answer']()).toBe(42);
  });
});

describe('a nested provider with no page of its own', () => {
  const link = <Link href="#" />;
  const Again = (props) => <ThemeProvider theme={useTheme()} {...props} />;
  const linkIn = (wrap) => {
    const { unmount } = render(
      <ThemeProvider theme={lightTheme} darkTheme={darkTheme}>
        <Container background="inverted">{wrap(link)}</Container>
      </ThemeProvider>,
    );
    const { className } = screen.getByRole('link');
    unmount();
    return className;
  };

  test.each([
    ['the same themes', (children) => <ThemeProvider {...{ theme: { ...lightTheme }, darkTheme, children }} />],
    ['no theme', (children) => <ThemeProvider words={{ close: 'Zu' }} {...{ children }} />],
    ['the theme from useTheme', (children) => <Again {...{ children }} />],
  ])('changes nothing with %s', (_, wrap) => {
    expect(linkIn(wrap)).toBe(linkIn((children) => children));
  });

  test('keeps its own hue where that is readable, and takes the text colour where not', () => {
    expect(linkIn((children) => <ThemeProvider theme={tenFields} {...{ children }} />)).toContain(
      'text-teal-300 in-rw-night:text-current',
    );
    expect(linkIn((children) => <ThemeProvider theme={tenFields} paintPage {...{ children }} />)).toContain(
      'text-teal-700 rw-filled',
    );
  });
});
