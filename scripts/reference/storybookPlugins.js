// Gives our Storybook the reference's props tables and code.
import { readApi } from './readApi.js';
import { storiesOf } from './storyCode.js';

const TABLES = 'virtual:props-tables';

/** In the form that react-docgen-typescript gives, which Storybook reads. */
function docgenInfo({ name: displayName, description, props, parts }) {
  const entries = props.map(({ name, type, choices, isRequired, default: value, description: text }) => [
    name,
    {
      name,
      description: text,
      required: isRequired,
      defaultValue: value ? { value: value.replaceAll('`', '') } : null,
      type: choices
        ? { name: 'enum', value: choices.map((choice) => ({ value: choice.replaceAll("'", '"') })) }
        : { name: type },
    },
  ]);
  return { displayName, description, parts, props: Object.fromEntries(entries) };
}

export const docsPlugins = () => [
  {
    name: 'props-tables',
    resolveId: (id) => (id === TABLES ? `\0${TABLES}` : null),
    load(id) {
      if (id !== `\0${TABLES}`) return null;
      const lines = readApi().components.map(
        (each) =>
          `${each.group === 'charts' ? 'charts' : 'rolewind'}.${each.name}.__docgenInfo = ${JSON.stringify(docgenInfo(each))};`,
      );
      return ["import * as rolewind from 'rolewind';", "import * as charts from 'rolewind/charts';", ...lines].join(
        '\n',
      );
    },
  },
  {
    name: 'story-code',
    enforce: 'post',
    async transform(source, id) {
      if (!id.endsWith('.stories.tsx')) return null;
      const lines = (await storiesOf(id)).map(({ name, code }) => {
        const shown = JSON.stringify({ code, language: 'tsx' });
        return `${name}.parameters = { ...${name}.parameters, docs: { ...${name}.parameters?.docs, source: ${shown} } };`;
      });
      return { code: [source, ...lines].join('\n'), map: null };
    },
  },
];
