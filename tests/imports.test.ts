import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';

const sources = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .filter((name) => /(?<!\.test)\.tsx?$/.test(name))
  .map((name) => join('src', name));

// Imports of types count too. A module augmentation is no import.
const importsOf = (file: string) =>
  ts
    .preProcessFile(readFileSync(file, 'utf8'))
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .flatMap(({ fileName }) => ['.ts', '.tsx', '/index.ts'].map((end) => join(dirname(file), fileName + end)))
    .filter(existsSync);

function cyclesIn(graph: Record<string, string[]>) {
  const [cycles, done] = [[] as string[], new Set<string>()];
  function visit(file: string, path: string[]) {
    if (path.includes(file)) cycles.push([...path.slice(path.indexOf(file)), file].join(' > '));
    else if (!done.has(file)) {
      for (const next of graph[file]) visit(next, [...path, file]);
      done.add(file);
    }
  }
  for (const file in graph) visit(file, []);
  return cycles;
}

test('no source files import each other, directly or through others', () => {
  expect(cyclesIn({ a: ['b'], b: ['c'], c: ['b'] })).toEqual(['b > c > b']);
  expect(importsOf('src/styling/cn.ts')).toEqual(['src/styling/merge.ts']);
  expect(cyclesIn(Object.fromEntries(sources.map((file) => [file, importsOf(file)])))).toEqual([]);
});
