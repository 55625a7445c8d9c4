// One level of groups. A line is what a table lists: a row, or a group's heading.
import { fieldOf, valuesOf } from './fields';
import { filterValue } from './filters';
import { sortRows } from './sortRows';

export class Group<Row> {
  /** Its value as `filters` would have it, which names it in `collapsedGroups`. Rows with no value have `''`. */
  readonly id: string;
  readonly value: unknown;
  readonly rows: readonly Row[];

  constructor(id: string, value: unknown, rows: readonly Row[]) {
    this.id = id;
    this.value = value;
    this.rows = rows;
  }
}

export type Line<Row> = Row | Group<Row>;

export const isRow = <Row>(line: Line<Row>): line is Row => !(line instanceof Group);

/** Rows keep their order. Groups are sorted by their values if there is a `locale`, else they come as their rows do. */
export function groupRows<Row>(rows: readonly Row[], key: string, locale?: string): Group<Row>[] {
  const piles = new Map<string, Row[]>();
  for (const row of rows) {
    const value = fieldOf(row, key);
    const id = typeof value === 'string' ? value : valuesOf(row, key).map(filterValue).join(', ');
    if (!piles.get(id)?.push(row)) piles.set(id, [row]);
  }
  const groups = [...piles].map(([id, pile]) => new Group(id, fieldOf(pile[0], key), pile));
  return locale ? sortRows(groups, { key: 'value', direction: 'ascending' }, undefined, locale) : groups;
}

/** How much of a page a group fills: each of its rows, or when it is collapsed, the room of one. */
const roomOf = ({ id, rows }: Group<unknown>, collapsed: ReadonlySet<string>): number =>
  collapsed.has(id) ? 1 : rows.length;

export const roomOfGroups = (groups: readonly Group<unknown>[], collapsed: ReadonlySet<string>): number =>
  groups.reduce((sum, group) => sum + roomOf(group, collapsed), 0);

export interface PageOfLines<Row> {
  lines: readonly Line<Row>[];
  /** How many lines lie on earlier pages. */
  linesBefore: number;
  /** How many rows lie on earlier pages, and how many on this one, those of collapsed groups included. */
  rowsBefore: number;
  rowsHere: number;
}

/** The lines that fill the room from `start` to `end`. A group that began on an earlier page has its heading again. */
export function pageOfGroups<Row>(
  groups: readonly Group<Row>[],
  collapsed: ReadonlySet<string>,
  start: number,
  end: number,
): PageOfLines<Row> {
  const page = { lines: [] as Line<Row>[], linesBefore: 0, rowsBefore: 0, rowsHere: 0 };
  let at = 0;
  for (const group of groups) {
    if (at >= end) break;
    const { rows } = group;
    const isOpen = !collapsed.has(group.id);
    const [from, to] = [Math.max(0, start - at), Math.min(rows.length, end - at)];
    at += roomOf(group, collapsed);
    if (at <= start) {
      page.linesBefore += 1 + (isOpen ? rows.length : 0);
      page.rowsBefore += rows.length;
      continue;
    }
    page.lines.push(group);
    if (isOpen) for (let index = from; index < to; index++) page.lines.push(rows[index]!);
    page.linesBefore += from;
    page.rowsBefore += from;
    page.rowsHere += isOpen ? to - from : rows.length;
  }
  return page;
}
