import type { Meta, StoryObj } from '@storybook/react-vite';
import { Badge, Table, TableBody, TableCell, TableFooter, TableHead, TableHeader, TableRow } from 'rolewind';
import { fn } from 'storybook/test';
import { PROJECTS } from '../support/data';

const meta: Meta<typeof Table<(typeof PROJECTS)[number]>> = {
  title: 'Data/Table',
  component: Table,
  subcomponents: { TableHeader, TableBody, TableFooter, TableRow, TableHead, TableCell },
};
export default meta;

type Story = StoryObj<typeof Table<(typeof PROJECTS)[number]>>;

/** A short list that sorts itself. For search, filters and pages, use `DataTable`. */
export const Sortable: Story = {
  render: (args) => (
    <Table
      {...args}
      caption="Projects"
      rows={PROJECTS}
      defaultSort={{ key: 'name', direction: 'ascending' }}
      columns={[
        { key: 'name', header: 'Project', sortable: true },
        { key: 'region', header: 'Region', sortable: true },
        {
          key: 'live',
          header: 'Status',
          cell: ({ live }) => <Badge role={live ? 'success' : 'neutral'}>{live ? 'Live' : 'Paused'}</Badge>,
        },
        { key: 'builds', header: 'Builds', align: 'end', sortable: true },
      ]}
    />
  ),
  args: { onSortChange: fn() },
};

/** The header stays while the rows scroll. */
export const StickyHeader: Story = { ...Sortable, args: { stickyHeader: true, className: 'max-h-48' } };

/** `size` sets the height of the rows. */
export const Compact: Story = { ...Sortable, args: { size: 'sm' } };

/** With no rows it says so. `emptyText` replaces the words. */
export const Empty: Story = {
  args: { caption: 'Projects', rows: [], columns: [{ key: 'Project' }, { key: 'Region' }] },
};

/** Compose the parts for a footer, row headers or a selected row. */
export const FromParts: Story = {
  render: (args) => (
    <Table {...args} caption="Invoice">
      <TableHeader>
        <TableRow>
          <TableHead>Item</TableHead>
          <TableHead align="end">Price</TableHead>
        </TableRow>
      </TableHeader>
      <TableBody>
        <TableRow selected>
          <TableCell>Team plan</TableCell>
          <TableCell align="end">€36</TableCell>
        </TableRow>
        <TableRow>
          <TableCell>Extra storage</TableCell>
          <TableCell align="end">€12</TableCell>
        </TableRow>
      </TableBody>
      <TableFooter>
        <TableRow>
          <TableHead scope="row">Total</TableHead>
          <TableCell align="end">€48</TableCell>
        </TableRow>
      </TableFooter>
    </Table>
  ),
};
