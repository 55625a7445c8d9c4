// Storybook lists only MDX and stories, so each Markdown file gets a small MDX file that imports it.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { IMAGE, linkedPath, pageId } from './addresses.ts';

const ROOT = join(import.meta.dirname, '../..');
const FOLDER = join(ROOT, '.storybook/generated');
const NOT_SOURCE = /^\.|^(node_modules|dist|package-lock\.json|next-env\.d\.ts)$|\.(ico|tsbuildinfo|tgz|woff2?)$/;

const read = (path: string): string => readFileSync(join(ROOT, path), 'utf8');
const raw = (path: string): string => JSON.stringify(`../../${path}?raw`);

function filesIn(path: string): string[] {
  if (!statSync(join(ROOT, path)).isDirectory()) return [path];
  return readdirSync(join(ROOT, path))
    .filter((name) => !NOT_SOURCE.test(name) && !IMAGE.test(name))
    .flatMap((name) => filesIn(posix.join(path, name)));
}

function pathsLinkedFrom(file: string): string[] {
  const prose = read(file).replace(/^```.*?^```|`[^`\n]*`/gms, '');
  const paths = [...prose.matchAll(/\]\(([^)\s]+)/g)].flatMap(([, href]) => linkedPath(href!, file)?.path ?? []);
  const missing = paths.find((path) => !existsSync(join(ROOT, path)));
  if (missing) throw new Error(`${file} links to ${missing}, which does not exist. Correct the link.`);
  return paths;
}

function titleOf(path: string): string {
  if (path === 'README.md') return 'Guides/Introduction';
  if (path === 'docs/reference/README.md') return 'Reference/Index';
  const heading = /^# (.+)/m.exec(read(path))?.[1] ?? posix.basename(path, '.md');
  return `${path.startsWith('docs/reference/') ? 'Reference' : 'Guides'}/${heading.replace(/[`/]/g, '')}`;
}

const page = (path: string, title: string, imports: string[], content: string): string =>
  [
    ["import { Meta } from '@storybook/addon-docs/blocks';", ...imports].join('\n'),
    `<Meta id="${pageId(path)}" title=${JSON.stringify(title.replaceAll('"', ''))} />`,
    content,
  ].join('\n\n');

function guidePage(path: string): string {
  const imports = ["import { Guide } from '../site/Guide.tsx';", `import text from ${raw(path)};`];
  return page(path, titleOf(path), imports, `<Guide path="${path}" text={text} />`);
}

function sourcePage(path: string): string {
  const files = filesIn(path);
  const imports = files.map((file, index) => `import file${index} from ${raw(file)};`);
  const texts = files.map((file, index) => `${JSON.stringify(file)}: file${index}`);
  return page(
    path,
    `Source/${path.replaceAll('/', ' › ')}`,
    ["import { SourceFiles } from '../site/SourceFiles.tsx';", ...imports],
    `<SourceFiles path="${path}" files={{ ${texts.join(', ')} }} />`,
  );
}

/** Writes a page for each guide, in the README's order, and for each file or folder that a guide links to. */
export function writePages(): void {
  const isGuide = (path: string): boolean => path.endsWith('.md');
  const found = ['README.md', ...filesIn('docs').filter(isGuide)];
  const listed = [...read('README.md').matchAll(/^\| \[.+?\]\((docs\/.+?\.md)\)/gm)].map(([, path]) => path!);
  const paths = new Set(['README.md', ...listed, ...found, ...found.flatMap(pathsLinkedFrom)]);
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER);
  [...paths]
    .filter((path) => !IMAGE.test(path))
    .forEach((path, index) => {
      // Storybook keeps the order of the files' names.
      const name = `${String(index).padStart(3, '0')}-${pageId(path)}.mdx`;
      writeFileSync(join(FOLDER, name), isGuide(path) ? guidePage(path) : sourcePage(path));
    });
}
