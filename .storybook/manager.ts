import { addons } from 'storybook/manager-api';

addons.setConfig({
  // Theme Studio has controls of its own, and needs the whole window.
  layoutCustomisations: { showPanel: ({ storyId }, usual) => !storyId?.startsWith('themes-theme-studio') && usual },
});
