// The development warning for text that an app's own classes or styles make hard to read.
import type { Page } from '@playwright/test';
import { bundle, expect, test } from '../fixtures';

const CASES = `import { Cases, css, silent, unreadable } from './readability/cases';`;
// Warnings come worst first, so this one is the last of its round.
const LAST = `<R.Code style={{ color: '#777', background: '#fff' }}>last</R.Code>`;
// The cases vary a built theme, and `mount` bundles a second styled-components.
const OF_THE_SETUP = /differs from the theme of that name|several instances of 'styled-components'/;

function warningsOf(page: Page) {
  const all: string[] = [];
  page.on('console', (message) => {
    if (/warning|error/.test(message.type()) && !OF_THE_SETUP.test(message.text())) all.push(message.text());
  });
  page.on('pageerror', (error) => all.push(error.message));
  const short = (line: string) =>
    line.replace(
      /^Rolewind: (.*) has text .*?\("(.*)"\): (.*)\. That is (.*), and it needs (.*?)\. .*/,
      '$2: $1 $3 $4 $5',
    );
  return { all, seen: () => all.map(short).sort() };
}

const soon = { intervals: [50] };

test('names the component, both colours and the ratio, and says nothing where it is unsure', async ({
  page,
  mount,
}) => {
  const { all, seen } = warningsOf(page);
  await mount('<><Cases of={silent} /><Cases of={unreadable} /></>', '', CASES);
  await expect
    .poll(seen, soon)
    .toEqual(
      [
        'class: <Text> #cccccc on #ffffff 1.6:1 4.5:1',
        'style: <Button> #ffffff on #ffff00 1.1:1 4.5:1',
        'white on white: <Code> #ffffff on #ffffff 1.0:1 4.5:1',
        'just under: <Text> #777777 on #ffffff 4.4:1 4.5:1',
        'a part: <CardTitle> #333333 on #111111, the fill of <Card> 1.5:1 4.5:1',
        'only the worst: <FlexRow> #222222 on #000000 1.3:1 4.5:1',
        'see-through fills: <Text> #ffffff on #999999 2.8:1 4.5:1',
        'opacity: <Text> #999999 on #ffffff 2.8:1 4.5:1',
        'other spaces: <Text> #ff0000 on #999999 1.4:1 4.5:1',
        'large: <Text> #aaaaaa on #ffffff 2.3:1 3:1',
        'AAA: <Text> #666666 on #ffffff 5.7:1 7:1',
        'theme: <Link> #bbbbbb on #ffffff 1.9:1 4.5:1',
        'by part: <Stat> #cccccc on #ffffff 1.6:1 4.5:1',
        'by a part of the theme: <Meter> #bbbbbb on #ffffff 1.9:1 4.5:1',
        'tw: <tw(div)> #cccccc on #ffffff 1.6:1 4.5:1',
        'render: <Link> #cccccc on #ffffff 1.6:1 4.5:1',
        'placeholder: <Input> #eeeeee on #ffffff 1.2:1 4.5:1',
        'cell: <Text> in <DataTable> #dddddd on #ffffff 1.4:1 4.5:1',
        'II: <Avatar> #ffffff on #dddddd 1.4:1 4.5:1',
        'over an underline: <Text> #aabbcc on #ffffff 2.0:1 4.5:1',
        'a fill over a gradient: <Text> #ffffff on #eeeeee 1.2:1 4.5:1',
        'no box: <Text> #eeeeee on #ffffff 1.2:1 4.5:1',
        'scrolled away: <Text> #ddddee on #ffffff 1.3:1 4.5:1',
        'after a fade: <Text> #ddeedd on #ffffff 1.2:1 4.5:1',
        'on again: <Text> #eedddd on #ffffff 1.3:1 4.5:1',
      ].sort(),
    );
  expect(all[0]).toMatch(/data-rw-contrast="off".*checkContrast=\{false\}/);
});

test('measures again after a change of mode, class or state, and in a portal that opens later', async ({
  page,
  mount,
}) => {
  const { seen } = warningsOf(page);
  await mount(
    `{ const [isChanged, setChanged] = useState(false); return <>
      <style>{css}</style>
      <R.Text style={{ color: '#222' }}>mode</R.Text>
      <R.Card style={{ background: '#fff' }}>
        <R.Badge className={isChanged ? 'pale' : undefined} render={<input defaultValue="secret" style={isChanged ? { background: '#fff' } : undefined} />} />
        <R.Popover open={isChanged} trigger={<R.Button iconOnly title="Other" />}><b className="night" style={{ color: '#111' }}>no classes here</b></R.Popover>
      </R.Card>
      <R.Popover open={isChanged} trigger="Open" style={{ background: '#eee', color: '#fff' }}>portal</R.Popover>
      <div style={{ height: 200 }} />
      <R.Button className="ill-on-hover" style={{ color: '#fff', background: '#000' }} onClick={() => setChanged(true)}>hover</R.Button>
      ${LAST}
    </> }`,
    '',
    CASES,
  );
  await expect.poll(seen, soon).toEqual([expect.stringMatching(/^last: /)]);
  const input = await page.locator('input').elementHandle();
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.getByText('hover', { exact: true }).click();
  await expect
    .poll(seen, soon)
    .toEqual([
      'hover: <Button> #ffffff on #eeeeee, under the pointer 1.2:1 4.5:1',
      'its value: <Badge> #cccccc on #ffffff 1.6:1 4.5:1',
      expect.stringMatching(/^last: /),
      expect.stringMatching(/^mode: <Text> #222222 on #0/),
      'portal: <Popover> #ffffff on #eeeeee 1.2:1 4.5:1',
    ]);
  expect(await input!.evaluate((element) => element.isConnected)).toBe(true);
});

test('many styled() buttons get one warning, for a few style reads each', async ({ page, mount }) => {
  const { seen } = warningsOf(page);
  await mount(
    `<>{Array.from({ length: 200 }, (_, key) => <Pale key={key}>many</Pale>)}${LAST}</>`,
    '',
    `import { styled } from 'styled-components';
     const Pale = styled(R.Button)({ color: '#ccc', background: '#fff' });
     const read = getComputedStyle;
     window.reads = 0;
     window.getComputedStyle = (...given) => (window.reads++, read(...given));`,
  );
  await expect
    .poll(seen, soon)
    .toEqual([expect.stringMatching(/^last: /), 'many: <Button> #cccccc on #ffffff 1.6:1 4.5:1']);
  expect(await page.evaluate('reads')).toBeLessThan(200 * 8);
});

test('none of it is in a production bundle', async () => {
  const marks = [
    'hard to read',
    'data-rw-contrast',
    'checkContrast',
    '__reactFiber$',
    '_debugOwner',
    'forced-colors: a',
    'none of its parts',
    'calendar-weekday',
  ];
  const marksIn = async (production: boolean) => {
    const code = await bundle(`export { Button, ThemeProvider, tw } from 'rolewind';`, {
      production,
      plugins: [
        {
          name: 'without React',
          setup: ({ onResolve }) => onResolve({ filter: /^react/ }, ({ path }) => ({ path, external: true })),
        },
      ],
    });
    return marks.filter((mark) => code.includes(mark));
  };
  expect(await marksIn(false)).toEqual(marks);
  expect(await marksIn(true)).toEqual([]);
});
