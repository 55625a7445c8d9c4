import { useState, type ReactElement } from 'react';
import { Card, cn, EmptyState, FlexColumn, Heading, Input, Link, Text } from 'rolewind';
import { Search } from '../support/icons';
import { PAGES, type Page } from './pages';

const GROUPS = ['Actions', 'Forms', 'Data', 'Charts', 'Display', 'Navigation', 'Overlays', 'Layout', 'Themes'];
/** These need the width of a page. */
const WIDE = ['AppShell', 'DataTable', 'Table', 'Grid', 'Container'];

function Tile({ name, href, parts, example }: Page): ReactElement {
  return (
    <Card as="li" className={cn('relative gap-0 overflow-hidden p-0', WIDE.includes(name) && 'sm:col-span-2')}>
      <FlexColumn inert background="page" className="h-52 overflow-hidden [content-visibility:auto]">
        <div className="m-auto w-full p-5 [zoom:0.8] [&>button]:mx-auto [&>button]:flex">{example}</div>
      </FlexColumn>
      <div className="flex items-baseline gap-2 border-t border-inherit px-4 py-2.5">
        <Link href={href} variant="plain" size="sm" className="font-medium after:absolute after:inset-0">
          {name}
        </Link>
        <Text as="span" size="xs" variant="muted" truncate>
          {parts.join(', ')}
        </Text>
      </div>
    </Card>
  );
}

/** Every component in the toolbar's theme. */
export function Overview(): ReactElement {
  const [query, setQuery] = useState('');
  const found = PAGES.filter(({ name, parts }) =>
    [name, ...parts].join().toLowerCase().includes(query.trim().toLowerCase()),
  );
  const groups = [...new Set([...GROUPS, ...PAGES.map(({ group }) => group)])];
  return (
    <div className="mx-auto grid max-w-7xl grid-cols-1 gap-8">
      <div className="flex flex-wrap items-end justify-between gap-4">
        <div className="grid gap-1">
          <Heading as="h1" size="lg">
            Components
          </Heading>
          <Text variant="muted">Choose one for its examples, props and keys. The toolbar changes the theme.</Text>
        </div>
        <Input
          type="search"
          aria-label="Find a component"
          placeholder="Find a component"
          icon={<Search />}
          className="w-64"
          value={query}
          onChange={({ target }) => setQuery(target.value)}
        />
      </div>
      {!found.length && <EmptyState title="No component has that name" />}
      {groups.map((group) => {
        const pages = found.filter((page) => page.group === group);
        return (
          pages.length > 0 && (
            <section key={group} className="grid grid-cols-1 gap-3">
              <Heading size="sm">{group}</Heading>
              <ul className="grid grid-flow-dense grid-cols-1 gap-4 sm:grid-cols-[repeat(auto-fill,minmax(17rem,1fr))]">
                {pages.map((page) => (
                  <Tile key={page.name} {...page} />
                ))}
              </ul>
            </section>
          )
        );
      })}
    </div>
  );
}
