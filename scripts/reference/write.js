// Writes docs/reference and llms.txt. With --check it writes nothing, and fails if they are stale or an example does not compile.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { compileExamples } from './compileExamples.js';
import { referencePages } from './pages.js';
import { readApi, ROOT } from './readApi.js';
import { storiesOf } from './storyCode.js';

const read = (path) => (existsSync(join(ROOT, path)) ? readFileSync(join(ROOT, path), 'utf8') : '');

async function readStories() {
  const paths = readdirSync(join(ROOT, 'stories'), { recursive: true }).filter((path) => path.endsWith('.stories.tsx'));
  const ofFile = async (path) =>
    (await storiesOf(join(ROOT, 'stories', path))).map((story) => ({
      ...story,
      component: basename(path, '.stories.tsx'),
    }));
  return (await Promise.all(paths.sort().map(ofFile))).flat();
}

/** The index for language models, from the README's table of pages. */
function llmsText({ components }) {
  const readme = read('README.md');
  const rows = [...readme.matchAll(/^\| (\[.+?\]\(docs\/.+?\)) +\| (.+?) +\|$/gm)];
  const unlisted = readdirSync(join(ROOT, 'docs')).find(
    (name) => name.endsWith('.md') && !rows.some(([, link]) => link.includes(`docs/${name}`)),
  );
  if (unlisted) throw new Error(`docs/${unlisted} is not in the README's table of pages. Add a row for it.`);
  const groups = [...new Set(components.map(({ group }) => group))].sort();
  const namesIn = (group) => components.flatMap((each) => (each.group === group ? each.name : [])).join(', ');
  return [
    '# Rolewind',
    `> ${JSON.parse(read('package.json')).description}`,
    '## Docs',
    [
      '- [README](README.md): Installing, and the first theme',
      ...rows.map(([, link, topic]) => `- ${link}: ${topic}`),
    ].join('\n'),
    '## Reference',
    `${groups.map((group) => `- [${group}](docs/reference/${group}.md): ${namesIn(group)}`).join('\n')}\n`,
  ].join('\n\n');
}

const [api, stories] = [readApi(), await readStories()];
const files = new Map([['llms.txt', llmsText(api)]]);
for (const [name, text] of referencePages(api, stories)) files.set(`docs/reference/${name}`, `${text}\n`);

if (process.argv.includes('--check')) {
  const stale = [...files].flatMap(([path, text]) =>
    read(path) === text ? [] : `${path} is out of date. Run \`npm run docs\`.`,
  );
  const problems = [...stale, compileExamples(stories)].filter(Boolean);
  console.log(problems.join('\n') || `The reference is current, and ${stories.length} examples compile.`);
  process.exitCode = problems.length ? 1 : 0;
} else {
  mkdirSync(join(ROOT, 'docs/reference'), { recursive: true });
  for (const [path, text] of files) writeFileSync(join(ROOT, path), text);
}
