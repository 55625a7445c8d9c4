// Every collection, and how a person chooses from it. tests/browser/collections puts each through the same disturbances.
import type { Locator, Page } from '@playwright/test';

export interface Collection {
  component: string;
  /**
   * It shows `names`, which may be null, and calls `choose` with the one that is chosen. It may use `value`, a name that
   * controls it, and `load` and `round` to fetch its names: see tests/browser/collections/stage.tsx.
   */
  jsx: string;
  /** What to press for a name. */
  item(page: Page, name: string): Locator;
  /** Shows the items, where they start hidden. */
  open?(page: Page): Promise<unknown>;
  /** Goes to an item by keyboard. Default: it takes the focus. */
  reach?(page: Page, name: string): Promise<unknown>;
  /** The key that then chooses it. Default: Enter. */
  key?: string;
  /** The input that searches it. */
  search?(page: Page): Locator;
  /** Makes it fetch its names again. With this, they come from `load`. */
  ask?(page: Page): Promise<unknown>;
  /** When its focused item goes, the focus stays in it. */
  keepsFocus?: true;
  /** Its items are numbers, which cannot be reordered or taken from the middle. */
  isNumbered?: true;
  /** Its items lie in a popup, which a change of the page's layout does not move at once. */
  isPopup?: true;
}

/** What the stage starts with. */
export const NAMES = ['Alder', 'Birch', 'Cedar', 'Łódź 42'];

const byRole =
  (role: Parameters<Page['getByRole']>[0], label = (name: string) => name) =>
  (page: Page, name: string) =>
    page.getByTestId('subject').getByRole(role, { name: label(name), exact: true });
const inPopup = (role: Parameters<Page['getByRole']>[0]) => (page: Page, name: string) =>
  page.getByRole(role, { name, exact: true });

const ROWS = 'names?.map((name) => ({ id: name, name })) ?? null';
const KEYLESS = 'names?.map((name) => ({ name })) ?? null';
const VALUES = 'value == null ? value : [value].filter(Boolean)';
const ITEMS = 'names?.map((value) => ({ value }))';
const LINKS = 'names?.map((label) => ({ label, href: `#${label}` }))';
const ON_LINK = `onClick={({ target }) => target.closest('a') && choose(target.closest('a').hash.slice(1))}`;
const COLUMNS = `columns={[{ key: 'name' }]}`;
const BUTTONS = `columns={[{ key: 'name', cell: ({ name }) => <R.Button title={name} onClick={() => choose(name)} /> }]}`;

const ticked = (props: string): Collection => ({
  component: 'DataTable',
  jsx: `<R.DataTable ${COLUMNS} ${props} bulkActions={(rows) => <Chosen names={rows.map(({ name }) => name)} />} />`,
  item: byRole('checkbox', (name) => `Select ${name}`),
  key: 'Space',
  search: (page) => page.getByRole('searchbox'),
  keepsFocus: true,
});

const palette = {
  component: 'Command',
  item: inPopup('option'),
  async reach(page: Page, name: string) {
    await page.getByRole('combobox').focus();
    const option = page.getByRole('option', { name, exact: true });
    for (let left = 9; left && (await option.getAttribute('data-highlighted')) === null; left--) {
      await page.keyboard.press('ArrowDown');
    }
  },
  keepsFocus: true,
} as const;

const tree = { component: 'Tree', item: byRole('treeitem'), keepsFocus: true } as const;

export const collections: Record<string, Collection> = {
  'a Table': {
    component: 'Table',
    jsx: `<R.Table ${BUTTONS} rows={${ROWS}} />`,
    item: byRole('button'),
    keepsFocus: true,
  },
  'a Table with no keys': {
    component: 'Table',
    jsx: `<R.Table ${BUTTONS} rows={${KEYLESS}} />`,
    item: byRole('button'),
    keepsFocus: true,
  },
  'a DataTable': ticked(`rows={${ROWS}} defaultSelected={${VALUES}}`),
  'a DataTable with no keys': ticked(`rows={${KEYLESS}}`),
  'a DataTable from a server': {
    ...ticked(`rows={${ROWS}} rowCount={names ? 40 : 0} pageSize={10} loading={!names}`),
    search: undefined,
  },
  'a DataTable of cards in a group': ticked(
    `rows={names?.map((name) => ({ id: name, name, kind: 'Trees' }))} groupBy="kind" narrow="cards" style={{ width: 360 }}`,
  ),
  'a DataTable of many clickable rows': {
    component: 'DataTable',
    jsx: `<R.DataTable ${COLUMNS} rows={names && [...${ROWS}, ...MANY]} selected={${VALUES}} selectable={false}
      onRowClick={({ name }) => choose(name)} />`,
    item: byRole('row'),
    search: (page) => page.getByRole('searchbox'),
    keepsFocus: true,
  },
  'a Tree': {
    ...tree,
    jsx: `<R.Tree items={${ITEMS} ?? null} value={${VALUES}} onValueChange={([name]) => choose(name)} />`,
  },
  'a Tree that fetches': {
    ...tree,
    jsx: `<R.Tree items={[{ value: 'Trees', hasChildren: true, version: round }]} defaultExpanded={['Trees']}
      loadChildren={async () => (await load())?.map((value) => ({ value }))} onValueChange={([name]) => choose(name)} />`,
    ask: (page) => page.evaluate('stage.nextRound()'),
  },
  'a Command': {
    ...palette,
    jsx: `<R.Command options={names} onOptionSelect={choose} />`,
    search: (page) => page.getByRole('combobox'),
  },
  'a Command that fetches': {
    ...palette,
    jsx: `<R.Command loadOptions={load} onOptionSelect={choose} />`,
    ask: (page) => page.getByRole('combobox').press('x'),
  },
  'a Pagination': {
    component: 'Pagination',
    jsx: `<R.Pagination pageCount={names?.length} siblings={9} page={value && 99} defaultPage={2} onPageChange={(page) => choose(NAMES[page - 1])} />`,
    item(page, name) {
      // A phone shows only the arrows.
      const arrows = page.viewportSize()!.width < 640 && ['Previous page', '', 'Next page'];
      const at = NAMES.indexOf(name);
      return byRole('button')(page, arrows ? arrows[at] : `Page ${at + 1}`);
    },
    isNumbered: true,
  },
  'a Stepper': {
    component: 'Stepper',
    jsx: `<R.Stepper orientation="vertical" steps={names ?? []} step={99} onStepChange={(step) => choose(names[step - 1])} />`,
    item: (page, name) => page.getByTestId('subject').getByRole('button', { name }),
  },
  'an Accordion': {
    component: 'Accordion',
    jsx: `<R.Accordion items={${ITEMS} ?? null} value={${VALUES}} onValueChange={([name]) => choose(name)} />`,
    item: byRole('button'),
  },
  Breadcrumbs: {
    component: 'Breadcrumbs',
    jsx: `<R.Breadcrumbs items={${LINKS} ?? null} ${ON_LINK} />`,
    item: byRole('link'),
  },
  'a NavigationMenu': {
    component: 'NavigationMenu',
    jsx: `<R.NavigationMenu items={${LINKS} ?? null} ${ON_LINK} />`,
    item: byRole('link'),
  },
  'a Sidebar': { component: 'Sidebar', jsx: `<R.Sidebar items={${LINKS} ?? null} ${ON_LINK} />`, item: byRole('link') },
  Tabs: {
    component: 'Tabs',
    jsx: `<R.Tabs items={${ITEMS} ?? null} value={value} onValueChange={(name, { reason }) => reason === 'none' && choose(name)} />`,
    item: byRole('tab'),
  },
  'a Carousel': {
    component: 'Carousel',
    jsx: `<R.Carousel slideWidth="18%">{names?.map((name) => <R.Button key={name} title={name} onClick={() => choose(name)} />)}</R.Carousel>`,
    item: byRole('button'),
  },
  'a Toaster': {
    component: 'Toaster',
    jsx: `<>Bin<R.Toaster limit={9} timeout={0} /><Toasts names={names} /></>`,
    item: inPopup('button'),
    isPopup: true,
  },
  'a Dropdown': {
    component: 'Dropdown',
    jsx: `<R.Dropdown label="Open" options={names} onOptionSelect={choose} />`,
    open: (page) => page.getByRole('button', { name: 'Open', exact: true }).click(),
    item: inPopup('menuitem'),
    isPopup: true,
  },
  'a ContextMenu': {
    component: 'ContextMenu',
    jsx: `<R.ContextMenu options={names} onOptionSelect={choose}>Area</R.ContextMenu>`,
    open: (page) => page.getByText('Area').last().press('Shift+F10'),
    item: inPopup('menuitem'),
    isPopup: true,
  },
};
