import charts from '../../docs/charts.md?raw';
import keyboard from '../../docs/keyboard.md?raw';
import tables from '../../docs/tables.md?raw';

const KEY_TABLE = /^\| Key +\|.*\n(\|.*\n)+/m;

function textOf(name: string): [guide: string, text: string | undefined] {
  if (name === 'DataTable') return ['tables', KEY_TABLE.exec(tables)?.[0]];
  if (name.endsWith('Chart')) return ['charts', KEY_TABLE.exec(charts)?.[0]];
  const sections = [...keyboard.matchAll(/^### (.+)\n((?:(?!#).*\n)*)/gm)];
  return ['keyboard', sections.find(([, names]) => names!.split(', ').includes(name))?.[2]];
}

/** What the guides say of a component's keys: the section that names it, or the table in its own guide. */
export function keysOf(name: string): { path: string; text: string } | undefined {
  const [guide, text] = textOf(name);
  return text ? { path: `docs/${guide}.md`, text } : undefined;
}
