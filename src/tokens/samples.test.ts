import { hintIn, importPaths, painted } from '../../tests/support/imports';

const sample = (name, options?) =>
  importPaths(
    [name].flat().map((each) => `tests/fixtures/imports/${each}`),
    options,
  );

test.each([
  ['daisy-two-themes.css', ['#1d6b57', '#e9b44c'], { danger: ['#b8322f', '#f2857d'] }],
  ['tint-beats-solid.css', ['#0f766a', '#14907f'], { warning: ['#b97a0a', '#d19421'] }],
  ['same-colour-in-dark.css', ['#3b4fa8', '#3b4fa8'], { danger: ['#b3362c', '#b3362c'] }],
  ['page-colours.css', ['#5d7a2e', '#9dbb68'], {}],
  ['tonal-neutral.json', ['#6a4a12', '#efc27c'], {}],
  ['scale-500.json', ['#ee5a13'], {}],
  ['radix-custom.css', ['#7d1f96', '#a24cbc'], {}],
  ['figma-modes', ['#993366', '#ffcc66'], {}],
  [['figma-modes/Dark.tokens.json', 'figma-modes/Light.tokens.json'], ['#993366', '#ffcc66'], {}],
  ['figma-collections.json', ['#1f6e5c', '#7ad9be'], {}],
  ['figma-rest.json', ['#336699', '#99ccff'], {}],
  ['variables.scss', ['#19718c'], { danger: ['#bb3340'] }],
  ['secondary-radius-font.css', ['#c2571a'], { secondaryAction: ['#2f4150'] }],
])('%s gives its solid fills', (name, action, others) => {
  const { solidsOf } = sample(name);
  for (const [role, colors] of Object.entries({ action, ...others })) {
    expect(solidsOf(role).slice(0, colors.length)).toEqual(colors);
  }
});

test('page, card, text and border are painted as the file has them, and muted text that fails is reported', () => {
  const { light, dark, moved } = sample('page-colours.css');
  expect(painted(light)).toMatchObject({ page: '#efe4c8', surface: '#f7efda', text: '#54432f', divider: '#b9a67c' });
  expect(painted(dark)).toMatchObject({ page: '#33302a', surface: '#403c34', text: '#e6dcc6', divider: '#5c5545' });
  expect(moved).toEqual([
    expect.stringContaining(`only 4.1:1 on #efe4c8, so it is painted ${painted(light).mutedText}`),
  ]);
});

test("Material's page is its background, and Radix's grey gives every ground", () => {
  expect(sample('tonal-neutral.json').themes.map((theme) => painted(theme).page)).toEqual(['#fff8f1', '#18130c']);
  expect(painted(sample('radix-custom.css').light)).toMatchObject({
    page: '#fcfcfc',
    text: '#1f1f24',
    divider: '#d7d7dc',
  });
});

test('a radius and a font come over', () => {
  expect(sample('daisy-two-themes.css').light.radius).toBe('none');
  expect(sample('secondary-radius-font.css').light).toMatchObject({
    radius: 'none',
    fonts: { body: "'Lantern Grotesk', sans-serif" },
  });
});

test("a bare scale's step is a guess, and its hint changes it", () => {
  const { guessed } = sample('scale-500.json');
  expect(guessed).toEqual([expect.stringMatching(/^action is step 500 of palette\.primary/)]);
  const changed = sample('scale-500.json', hintIn(guessed[0]));
  expect([changed.solids[0], changed.guessed]).toEqual(['#c4440b', []]);
});

test('a registry lists its items, and --use takes one', () => {
  expect(() => sample('registry-items.json')).toThrow(/2 themes: quince, damson\.\nChoose with: --use quince/);
  expect(() => sample('registry-items.json', { use: ['damsen'] })).toThrow(/did you mean damson/);
  const { solids, light } = sample('registry-items.json', { use: ['damson'], name: undefined });
  expect([light.name, ...solids]).toEqual(['damson', '#5b2a7a', '#c79be6']);
});

test('a dark file alone is the dark theme, and the report says so', () => {
  const { solids, guessed } = sample('figma-modes/Dark.tokens.json');
  expect(solids[1]).toBe('#ffcc66');
  expect(solids[0]).not.toBe('#ffcc66');
  expect(guessed).toEqual([expect.stringMatching(/dark colours only.*give the light file too/)]);
});
