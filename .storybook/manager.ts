import { STORY_PREPARED } from 'storybook/internal/core-events';
import { addons } from 'storybook/manager-api';
import { create, getPreferredColorScheme } from 'storybook/theming';

const KNOBS = 'storybookjs/knobs/panel';
const CONTROLS = 'addon-controls';

addons.setConfig({
  theme: create({ base: getPreferredColorScheme(), brandTitle: 'Rolewind', brandUrl: './', brandTarget: '_self' }),
  sidebar: { collapsedRoots: ['reference', 'source'] },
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

// Storybook ends each page's title with its own name.
new MutationObserver(() => {
  if (document.title.endsWith('Storybook')) document.title = document.title.replace(/Storybook$/, 'Rolewind');
}).observe(document.head, { childList: true, subtree: true });
