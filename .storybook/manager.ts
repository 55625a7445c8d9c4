import { GLOBALS_UPDATED, STORY_PREPARED } from 'storybook/internal/core-events';
import { addons } from 'storybook/manager-api';
import { create, getPreferredColorScheme } from 'storybook/theming';
import * as themes from '../src/themes/index';
import { sentenceCase } from './site/sentenceCase';

const KNOBS = 'storybookjs/knobs/panel';
const CONTROLS = 'addon-controls';

const frameIn = (base: 'light' | 'dark') =>
  create({ base, brandTitle: 'Rolewind', brandUrl: './', brandTarget: '_self' });

addons.setConfig({
  theme: frameIn('light'),
  sidebar: {
    collapsedRoots: ['reference', 'source'],
    renderLabel: (item) =>
      item.type === 'story' && item.tags.includes('autodocs') ? sentenceCase(item.name) : item.name,
  },
  // These pages have controls of their own, and need the whole window.
  layoutCustomisations: {
    showPanel: ({ storyId }, usual) => !/^(welcome|overview|themes-theme-studio)/.test(storyId ?? '') && usual,
  },
});

// A story has either knobs or controls, and the other panel would be empty.
addons.register('rolewind/panel', (api) => {
  api.on(STORY_PREPARED, ({ parameters }: { parameters: { knobs?: object } }) => {
    const [wanted, empty] = parameters.knobs ? [KNOBS, CONTROLS] : [CONTROLS, KNOBS];
    if ([empty, undefined].includes(api.getSelectedPanel())) api.setSelectedPanel(wanted);
  });
});

// The sidebar and the toolbar are dark when the page is.
addons.register('rolewind/mode', (api) => {
  let shown = 'light';
  api.on(GLOBALS_UPDATED, ({ globals }: { globals: { theme?: string } }) => {
    const { mode = 'light' } = Object.values(themes).find(({ name }) => name === globals.theme) ?? {};
    const wanted = globals.theme === 'follow-mode' ? getPreferredColorScheme() : mode;
    // Each story sends this event, and a new theme renders the whole frame again.
    if (wanted !== shown) api.setOptions({ theme: frameIn(wanted) });
    shown = wanted;
  });
});

// Storybook adds the globals after an address's #heading, which loses both.
addons.register('rolewind/address', (api) => {
  api.on(GLOBALS_UPDATED, () =>
    setTimeout(() => {
      const [, hash, rest] = /^(#[^&]*)(&.+)$/.exec(location.hash) ?? [];
      if (rest) api.navigateUrl(location.search + rest + hash, { replace: true });
    }),
  );
});

// Storybook ends each page's title with its own name.
new MutationObserver(() => {
  if (document.title.endsWith('Storybook')) document.title = document.title.replace(/Storybook$/, 'Rolewind');
}).observe(document.head, { childList: true, subtree: true });
