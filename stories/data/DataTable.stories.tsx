import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button, DataTable } from 'rolewind';
import { fn } from 'storybook/test';
import { PROJECTS } from '../support/data';

const meta: Meta<typeof DataTable<(typeof PROJECTS)[number]>> = { title: 'Data/DataTable', component: DataTable };
export default meta;

type Story = StoryObj<typeof DataTable<(typeof PROJECTS)[number]>>;

export const Default: Story = {
  args: {
    caption: 'Projects',
    rows: PROJECTS,
    pageSize: 3,
    columns: [
      { key: 'name', header: 'Project', sortable: true },
      { key: 'region', header: 'Region', filter: true },
      { key: 'builds', header: 'Builds', align: 'end', sortable: true },
    ],
    bulkActions: (rows) => <Button title="Archive" onClick={() => console.log(rows)} />,
  },
};

export const DetailsAndWidths: Story = {
  args: {
    ...Default.args,
    resizable: true,
    defaultPinnedColumns: { name: 'start' },
    onRowClick: fn(),
    renderExpanded: ({ name, builds }) => `${name} has run ${builds} builds.`,
  },
};

/** With no `pageSize`, only the rows in view are rendered. */
export const ManyRows: Story = {
  args: {
    caption: 'Projects',
    selectable: true,
    maxHeight: 360,
    columns: [
      { key: 'name', header: 'Project', sortable: true },
      { key: 'region', header: 'Region', filter: true },
      { key: 'builds', header: 'Builds', align: 'end', sortable: true },
    ],
    rows: Array.from({ length: 100_000 }, (_, id) => ({ ...PROJECTS[id % 5]!, id, builds: id })),
  },
};

export const Loading: Story = { args: { ...Default.args, rows: PROJECTS.slice(0, 0), loading: true } };
