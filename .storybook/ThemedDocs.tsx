import { DocsContainer, type DocsContainerProps } from '@storybook/addon-docs/blocks';
import { useEffect, useState, type PropsWithChildren, type ReactElement } from 'react';
import { GLOBALS_UPDATED } from 'storybook/internal/core-events';
import { themes as storybookThemes } from 'storybook/theming';
import { themeNamed } from './themeChoices';

type GlobalsEvent = { globals: Record<string, unknown> };

/** A docs page whose own colours follow the toolbar's theme. */
export function ThemedDocs({ context, children }: PropsWithChildren<DocsContainerProps>): ReactElement {
  const { channel } = context;
  const [name, setName] = useState(
    () => (channel.last(GLOBALS_UPDATED) as [GlobalsEvent] | undefined)?.[0].globals.theme,
  );

  useEffect(() => {
    const follow = ({ globals }: GlobalsEvent): void => setName(globals.theme);
    channel.on(GLOBALS_UPDATED, follow);
    return () => channel.off(GLOBALS_UPDATED, follow);
  }, [channel]);

  return (
    <DocsContainer context={context} theme={storybookThemes[themeNamed(name).mode ?? 'light']}>
      {children}
    </DocsContainer>
  );
}
