import { useMantineColorScheme } from '@mantine/core';

export { Button, MantineProvider as Provider } from '@mantine/core';

export function useSetDark() {
  const { setColorScheme } = useMantineColorScheme();
  return (isDark) => setColorScheme(isDark ? 'dark' : 'light');
}
