import {
  Anchor,
  ArgTypes,
  Canvas,
  Description,
  DocsContext,
  Heading,
  Subheading,
  Title,
  useOf,
} from '@storybook/addon-docs/blocks';
import { useContext, type ReactElement } from 'react';
import { Guide } from './Guide';
import { keysOf } from './keysOf';
import { sentenceCase } from './sentenceCase';

/** What `scripts/reference` has read of a component. */
interface Docgen {
  props?: object;
  parts?: string[];
}

/** The guide that has the rules for a component, by its name or else its group. */
const GUIDES: Record<string, string> = {
  Table: '[Tables](tables.md)',
  DataTable: '[Tables](tables.md)',
  Charts: '[Charts](charts.md)',
  Forms: '[Forms](forms.md)',
  Themes: '[Theming](theming.md)',
};

/** A component's page: its examples, and then its props, parts and keys. */
export function ComponentPage(): ReactElement {
  const { title, component } = useOf('meta', ['meta']).preparedMeta;
  const [group = '', name = ''] = title.split('/');
  const [first, ...others] = useContext(DocsContext)
    .componentStories()
    .filter(({ tags }) => tags.includes('autodocs'));
  // The preview names `theme` and `render` for all, to turn their controls off.
  const { props = {}, parts = [] }: Docgen = component?.__docgenInfo ?? {};
  const keys = keysOf(name);
  const guide = GUIDES[name] ?? GUIDES[group] ?? '[Components](components.md)';
  const types = `reference/${group === 'Themes' ? 'provider' : group.toLowerCase()}.md`;

  return (
    <>
      <Title />
      <Description of="meta" />
      <Description of={first!.moduleExport} />
      <Canvas of={first!.moduleExport} sourceState="shown" />
      {others.length > 0 && <Heading>Examples</Heading>}
      {others.map(({ id, name, moduleExport }) => (
        <Anchor key={id} storyId={id}>
          <Subheading>{sentenceCase(name)}</Subheading>
          <Description of={moduleExport} />
          <Canvas of={moduleExport} />
        </Anchor>
      ))}
      {component && (
        <>
          <Heading>Props</Heading>
          <div className="site-scroller" tabIndex={0}>
            <ArgTypes exclude={['theme', 'render'].filter((prop) => !(prop in props))} />
          </div>
          <Guide
            path="docs/components.md"
            text={`[The reference](${types}) has the types that these props name. The rules are in ${guide}.`}
          />
        </>
      )}
      {parts.length > 0 && (
        <>
          <Heading>Parts</Heading>
          <Guide
            path="docs/styling.md"
            text={`Give [\`classNames\`](#style-a-part) any of these keys: \`${parts.join('`, `')}\`.`}
          />
        </>
      )}
      {keys && (
        <>
          <Heading>Keyboard</Heading>
          <Guide {...keys} />
        </>
      )}
    </>
  );
}
