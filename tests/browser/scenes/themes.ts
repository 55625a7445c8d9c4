import { lightTheme } from 'rolewind/themes';

export const tealTheme = { ...lightTheme, name: 'teal', actionColor: 'teal' };
