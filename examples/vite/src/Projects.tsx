import { useState, type ReactElement } from 'react';
import {
  AlertDialog,
  Badge,
  Button,
  Dropdown,
  FlexColumn,
  FlexRow,
  Input,
  Pagination,
  Progress,
  sortRows,
  Table,
  Text,
  useToast,
  type TableColumn,
  type TableSort,
} from 'rolewind';
import { EditProject } from './EditProject';
import { STATUS_ROLES, type Project } from './sampleProjects';
import { Summary } from './Summary';

const PAGE_SIZE = 6;

interface ProjectsProps {
  projects: Project[];
  onChange(update: (projects: Project[]) => Project[]): void;
}

export function Projects({ projects, onChange }: ProjectsProps): ReactElement {
  const toast = useToast();
  const [search, setSearch] = useState('');
  const [sort, setSort] = useState<TableSort>({ key: 'name', direction: 'ascending' });
  const [askedPage, setPage] = useState(1);
  // The project outlives `dialog`, so that a dialog keeps its text while it fades out.
  const [target, setTarget] = useState<Project>();
  const [dialog, setDialog] = useState<'Edit' | 'Delete'>();

  const found = sortRows(
    projects.filter(({ name }) => name.toLowerCase().includes(search.toLowerCase())),
    sort,
  );
  const pageCount = Math.ceil(found.length / PAGE_SIZE);
  const page = Math.min(askedPage, pageCount);

  function open(action: 'Edit' | 'Delete', project: Project): void {
    setTarget(project);
    setDialog(action);
  }

  const put = (project: Project): void => onChange((all) => [...all.filter(({ id }) => id !== project.id), project]);

  function remove(project: Project): void {
    onChange((all) => all.filter(({ id }) => id !== project.id));
    toast.show({ title: `${project.name} deleted`, action: { label: 'Undo', onClick: () => put(project) } });
  }

  const columns: TableColumn<Project>[] = [
    { key: 'name', header: 'Project', sortable: true, cell: ({ name }) => <Text weight="medium">{name}</Text> },
    {
      key: 'status',
      header: 'Status',
      sortable: true,
      cell: ({ status }) => <Badge role={STATUS_ROLES[status]}>{status}</Badge>,
    },
    { key: 'region', header: 'Region', sortable: true },
    {
      key: 'storage',
      header: 'Storage',
      sortable: true,
      cell: ({ name, storage }) => <Progress aria-label={`Storage of ${name}`} value={storage} className="min-w-24" />,
    },
    { key: 'seats', header: 'Seats', sortable: true, align: 'end' },
    {
      key: 'actions',
      header: <span className="sr-only">Actions</span>,
      align: 'end',
      cell: (project) => (
        <Dropdown
          label="Manage"
          aria-label={`Manage ${project.name}`}
          size="sm"
          variant="ghost"
          align="end"
          options={['Edit', { value: 'Delete', role: 'danger' }]}
          onOptionSelect={(action) => open(action, project)}
        />
      ),
    },
  ];

  const blank = (): Project => ({
    id: `new-${Date.now()}`,
    name: '',
    region: null,
    status: 'Live',
    seats: 1,
    renews: null,
    storage: 0,
  });

  return (
    <FlexColumn spacing={{ gap: 'gap-4' }}>
      <Summary projects={projects} />
      <FlexRow flex={{ justify: 'justify-between' }} spacing={{ gap: 'gap-3' }}>
        <Input
          type="search"
          aria-label="Search projects"
          placeholder="Search projects"
          className="max-w-xs"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
        <Button role="action" variant="solid" title="New project" onClick={() => open('Edit', blank())} />
      </FlexRow>
      <Table
        caption="Projects"
        columns={columns}
        rows={found.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE)}
        sort={sort}
        onSortChange={setSort}
        emptyText="No project has that name."
      />
      <Pagination className="self-end" page={page} pageCount={pageCount} onPageChange={setPage} />

      <EditProject
        project={target}
        open={dialog === 'Edit'}
        onClose={() => setDialog(undefined)}
        onSave={(project) => {
          put(project);
          toast.show({ role: 'success', title: `${project.name} saved` });
        }}
      />
      <AlertDialog
        role="danger"
        title={`Delete ${target?.name}?`}
        description="Its builds and logs go with it."
        confirmLabel="Delete"
        open={dialog === 'Delete'}
        onOpenChange={() => setDialog(undefined)}
        onConfirm={() => target && remove(target)}
      />
    </FlexColumn>
  );
}
