import { lazy, Suspense, useEffect, useState, type ComponentType, type ReactElement, type ReactNode } from 'react';
import { FOLLOW_MODE, type ThemeChoices } from './themeChoices';

const GLOBALS_UPDATED = 'globalsUpdated';

type Globals = { globals: Record<string, unknown> };
type Listen = (event: string, listener: (details: Globals) => void) => void;

interface DocsProps {
  context: { channel: { last(event: string): [Globals] | undefined; on: Listen; off: Listen } };
  children?: ReactNode;
}

// Loaded by the first docs page, so that a Storybook without addon-docs never asks for it.
const Container = /* @__PURE__ */ lazy(async () => {
  const [{ DocsContainer }, { themes }] = await Promise.all([
    import('@storybook/addon-docs/blocks'),
    import('storybook/theming'),
  ]);
  const Docs = ({ mode, context, children }: DocsProps & { mode: 'light' | 'dark' }): ReactElement => (
    <DocsContainer context={context as never} theme={themes[mode]}>
      {children}
    </DocsContainer>
  );
  return { default: Docs };
});

/** The mode that the stories' provider has put on `<html>`. */
function useRootMode(): 'light' | 'dark' {
  const read = (): boolean => document.documentElement.classList.contains('dark');
  const [isDark, setDark] = useState(read);
  useEffect(() => {
    const observer = new MutationObserver(() => setDark(read()));
    observer.observe(document.documentElement, { attributeFilter: ['class'] });
    return () => observer.disconnect();
  }, []);
  return isDark ? 'dark' : 'light';
}

/** A docs page whose own colours follow the toolbar's theme. */
export function themedDocs(choices: ThemeChoices): ComponentType<DocsProps> {
  return function ThemedDocs(props) {
    const { channel } = props.context;
    const [name, setName] = useState(() => channel.last(GLOBALS_UPDATED)?.[0].globals.theme);
    const rootMode = useRootMode();
    useEffect(() => {
      const follow = ({ globals }: Globals): void => setName(globals.theme);
      channel.on(GLOBALS_UPDATED, follow);
      return () => channel.off(GLOBALS_UPDATED, follow);
    }, [channel]);

    const mode = name === FOLLOW_MODE ? rootMode : (choices.named(name).mode ?? 'light');
    return (
      <Suspense>
        <Container {...props} mode={mode} />
      </Suspense>
    );
  };
}
