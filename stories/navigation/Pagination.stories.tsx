import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Pagination, Text } from 'rolewind';
import { fn } from 'storybook/test';
import { COUNTRIES, SIZES } from '../support/data';

const meta: Meta<typeof Pagination> = { title: 'Navigation/Pagination', component: Pagination };
export default meta;

type Story = StoryObj<typeof Pagination>;

/** Under a long list. Far pages fold into a gap. */
export const Default: Story = { args: { pageCount: 20, defaultPage: 8, onPageChange: fn() } };

/** On the first page, there is no way back. */
export const Sizes: Story = {
  render: () => (
    <div className="grid gap-3">
      {SIZES.map((size) => (
        <Pagination key={size} size={size} aria-label={`Pages, ${size}`} pageCount={3} />
      ))}
    </div>
  ),
};

/** Pages count from 1. */
export const PageThroughAList: Story = {
  render: function Render() {
    const [page, setPage] = useState(1);
    return (
      <div className="grid gap-3">
        <Text size="sm">{COUNTRIES.slice((page - 1) * 4, page * 4).join(', ')}</Text>
        <Pagination
          aria-label="Countries"
          pageCount={Math.ceil(COUNTRIES.length / 4)}
          page={page}
          onPageChange={setPage}
        />
      </div>
    );
  },
};

/** Give each page an address, so that it can be shared and opened in a new tab. */
export const AsLinks: Story = {
  render: () => (
    <Pagination
      aria-label="Articles"
      pageCount={12}
      defaultPage={3}
      siblings={0}
      renderLink={(page) => <a href={`#page-${page}`} />}
    />
  ),
};
