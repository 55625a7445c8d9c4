import { lightTheme } from 'rolewind/themes';

export const tealTheme = { ...lightTheme, name: 'teal', actionColor: 'teal' };

export const paleTheme = { ...lightTheme, name: 'pale', selectedIntensity: 100 };
