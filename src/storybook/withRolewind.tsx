import type { ComponentType, ReactElement } from 'react';
import { FOLLOW_LANGUAGE, languageChoices, OWN_LANGUAGE, titleOf, type Languages } from './languageChoices';
import { FOLLOW_MODE, SIDE_BY_SIDE, themeChoices } from './themeChoices';
import { themedDocs } from './themedDocs';
import { ThemedStory, type SharedProviderProps, type StoryContext } from './ThemedStory';

export interface RolewindPreviewOptions extends SharedProviderProps {
  /** A list of themes, or a module of them. Default: `lightTheme` and `darkTheme`. */
  themes?: object | undefined;
  /** Words by language tag, for a language menu: `{ de, 'pt-BR': pt }`, or all of `rolewind/locales`. */
  languages?: Languages | undefined;
}

/** The parts of a Storybook preview that this adds to. */
interface Annotations {
  decorators?: unknown;
  initialGlobals?: object;
  globalTypes?: object;
  parameters?: { docs?: object };
}

const menu = (description: string, icon: string, items: Record<string, string>[]): object => ({
  description,
  toolbar: { icon, dynamicTitle: true, items },
});

/**
 * Your Storybook's preview with toolbars for theme, language and direction, a provider around each story, and docs
 * pages that follow the theme. The preview comes first, since Storybook reads its `tags` and `storySort` from the source.
 */
export function withRolewind<Preview extends object>(
  preview: Preview,
  { themes, languages, ...provider }: RolewindPreviewOptions = {},
): Preview {
  if ('themes' in preview) {
    throw new Error(
      'Rolewind: withRolewind takes your preview first, and then the themes: withRolewind({}, { themes }).',
    );
  }
  const choices = themeChoices(themes);
  const byTag = languageChoices(languages);
  const { decorators = [], initialGlobals, globalTypes, parameters }: Annotations = preview;
  const decorator = (Story: ComponentType, context: StoryContext): ReactElement => (
    <ThemedStory {...{ choices, context }} provider={{ ...provider, ...byTag.get(context.globals.language) }}>
      <Story />
    </ThemedStory>
  );

  return {
    ...preview,
    // The last is the outermost, so the app's own decorators have the theme too.
    decorators: [decorators, decorator].flat(),
    initialGlobals: {
      theme: choices.themes[0]!.name,
      ...(byTag.size ? { language: OWN_LANGUAGE, direction: FOLLOW_LANGUAGE } : { direction: 'ltr' }),
      ...initialGlobals,
    },
    globalTypes: {
      theme: menu('Theme', 'paintbrush', [
        ...choices.themes.map(({ name }) => ({ value: name, title: name })),
        ...(choices.pair ? [{ value: FOLLOW_MODE, title: 'light and dark, by mode' }] : []),
        ...(choices.themes.length > 1 ? [{ value: SIDE_BY_SIDE, title: 'all, side by side' }] : []),
      ]),
      ...(byTag.size && {
        language: menu('Language', 'globe', [
          { value: OWN_LANGUAGE, title: titleOf(provider.locale) },
          ...[...byTag.values()].map(({ locale }) => ({ value: locale!, title: titleOf(locale) })),
        ]),
      }),
      direction: menu('Direction', 'transfer', [
        ...(byTag.size ? [{ value: FOLLOW_LANGUAGE, title: 'by language' }] : []),
        { value: 'ltr', title: 'left to right' },
        { value: 'rtl', title: 'right to left' },
      ]),
      ...globalTypes,
    },
    parameters: { layout: 'fullscreen', ...parameters, docs: { container: themedDocs(choices), ...parameters?.docs } },
  };
}
