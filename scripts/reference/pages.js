// The reference as Markdown: a page for each group, and an index.
const NOTICE = '<!-- Written by `npm run docs` from the JSDoc and the stories. -->';
/** Nearly every component has these, so the index has them once. */
const SHARED = ['role', 'className', 'classNames', 'theme', 'render', 'style'];
/** Other pages explain these, or their definition says nothing to a reader. */
const NOT_SHOWN =
  /^(Any)?Theme$|^(Roles?|RoleProp|Levels|Meter|TypedShade|WithCommon|LayoutGroup|OptionValue|Recipe|RecipeConfig|Classes|Variants|Shade|Value|Values|Row|Key|Item|Options|Props|ClassNames|SlotClasses)$|Props$/;

const titleOf = (group) => group[0].toUpperCase() + group.slice(1);
const cell = (text) => text.replaceAll('|', '\\|');
const code = (text) => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);
const shortened = (type) => (type.length > 160 ? `${type.slice(0, 150).replace(/\s*\|[^|]*$/, '')} …` : type);

function table(props, heading) {
  const rows = props.map(({ name, type, isRequired, default: value = '', description }) =>
    [code(name), code(shortened(type)), isRequired ? 'required' : value, description].map(cell).join(' | '),
  );
  return rows.length
    ? [`${heading} | Type | Default | Means`, '--- | --- | --- | ---', ...rows].map((row) => `| ${row} |`).join('\n')
    : '';
}

const partList = (parts) =>
  parts.length ? `Parts, for [\`classNames\`](../styling.md#style-a-part): ${parts.map(code).join(', ')}.` : '';

/** The types that some texts name, and those that these name in turn. */
function typesIn(texts, typeNamed, found = new Map()) {
  for (const name of new Set(texts.join(' ').match(/\b[A-Z]\w+/g))) {
    const type = !found.has(name) && !NOT_SHOWN.test(name) && typeNamed(name);
    if (!type) continue;
    found.set(name, type);
    typesIn(type.props?.map((prop) => prop.type) ?? [type.definition], typeNamed, found);
  }
  return [...found.values()].sort((a, b) => a.name.localeCompare(b.name, 'en'));
}

/** A component's own first story, else the shortest that has it. */
function exampleOf(name, stories) {
  const using = stories.filter(({ code: text }) => new RegExp(`<${name}\\b`).test(text));
  const example =
    using.find(({ component }) => component === name) ?? using.sort((a, b) => a.code.length - b.code.length)[0];
  if (!example) throw new Error(`No story shows ${name}, so the reference has no example of it. Add it to a story.`);
  return example;
}

// These need a server's `<head>` or an app's own page, which no story has.
const GUIDES = {
  ModeScript: '[rendering on a server](../getting-started.md#render-on-a-server)',
  FollowPage: '[light and dark in an existing app](../existing-app.md#light-and-dark)',
};

function groupPage(group, { components, functions, typeNamed }, stories) {
  const shown = new Map();
  const own = components
    .filter((each) => each.group === group)
    .map((each) => ({
      ...each,
      props: each.props.filter(({ name }) => group === 'provider' || !SHARED.includes(name)),
    }));
  const calls = functions.filter((each) => each.group === group);

  const sections = own.flatMap(({ name, description, props, parts }) => {
    if (!description) throw new Error(`${name} has no JSDoc. Say in one sentence what it is for.`);
    const example = name in GUIDES ? undefined : exampleOf(name, stories);
    const earlier = shown.get(example);
    if (!earlier) shown.set(example, name);
    const usage = !example
      ? `See ${GUIDES[name]}.`
      : earlier
        ? `The example of [${earlier}](#${earlier.toLowerCase()}) has it.`
        : `\`\`\`tsx\n${example.code}\`\`\``;
    return [`## ${name}`, description, usage, table(props, 'Prop'), partList(parts)];
  });
  const types = typesIn(
    [...own.flatMap(({ props }) => props.map(({ type }) => type)), ...calls.map(({ signature }) => signature)],
    typeNamed,
  );
  return [
    `# ${titleOf(group)}`,
    NOTICE,
    'Components also take [the shared props](README.md#shared-props), and those of their element.',
    ...sections,
    calls.length ? '## Hooks and functions' : '',
    ...calls.flatMap(({ name, description, signature }) => [`### ${name}`, description, code(name + signature)]),
    types.length ? '## Types' : '',
    ...types.flatMap(({ name, description, props, definition }) => [
      `### ${name}`,
      description,
      props ? table(props, 'Field') : `\`\`\`ts\n${definition}\n\`\`\``,
    ]),
  ];
}

/** Each page's text, by its file's name. */
export function referencePages(api, stories) {
  const groups = [...new Set(api.components.map(({ group }) => group))].sort();
  const links = (group) =>
    api.components
      .flatMap(({ name, group: own }) => (own === group ? `[${name}](${group}.md#${name.toLowerCase()})` : []))
      .join(', ');
  const shared = api.components.find(({ name }) => name === 'Button').props.filter(({ name }) => SHARED.includes(name));
  const index = [
    '# Reference',
    NOTICE,
    ...groups.flatMap((group) => [`## [${titleOf(group)}](${group}.md)`, links(group)]),
    '## Shared props',
    '[Components](../components.md) explains these. A prop with no description is passed on to [Base UI](https://base-ui.com/react/components).',
    table(
      shared.map((prop) => (prop.name === 'classNames' ? { ...prop, type: '{ [part]?: string }' } : prop)),
      'Prop',
    ),
  ];
  const pages = [['README.md', index], ...groups.map((group) => [`${group}.md`, groupPage(group, api, stories)])];
  return new Map(pages.map(([name, blocks]) => [name, blocks.filter(Boolean).join('\n\n')]));
}
