// A Server Component: it reads theme data on the server, and uses the components with no wrapper.
import type { ReactElement } from 'react';
import {
  auditTheme,
  Badge,
  Button,
  ButtonGroup,
  Calendar,
  darkTheme,
  Dialog,
  DialogClose,
  DialogContent,
  DialogFooter,
  DialogTitle,
  DialogTrigger,
  FlexColumn,
  FlexRow,
  Heading,
  lightTheme,
  Popover,
  Table,
  Tabs,
  Tooltip,
} from 'rolewind';

export default function ThemesPage(): ReactElement {
  const rows = [lightTheme, darkTheme].map((theme) => ({
    id: theme.name,
    action: <Badge role="action">{theme.actionColor}</Badge>,
    pairs: auditTheme(theme).length,
  }));
  const columns = [
    { key: 'id', header: 'Theme', sortable: true },
    { key: 'action', header: 'Action colour' },
    { key: 'pairs', header: 'Pairs checked' },
  ];

  return (
    <FlexColumn spacing={{ gap: 'gap-6' }}>
      <Heading as="h1">Themes</Heading>
      <Tabs
        items={[
          { value: 'Audit', content: <Table caption="Themes" columns={columns} rows={rows} /> },
          { value: 'Notes', content: 'Both themes meet WCAG AA.' },
        ]}
      />
      <FlexRow flex={{ wrap: 'flex-wrap' }} spacing={{ gap: 'gap-2' }}>
        <Dialog classNames={{ 'dialog-title': 'italic' }}>
          <DialogTrigger role="action">About</DialogTrigger>
          <DialogContent size="sm">
            <DialogTitle>Rendered on the server</DialogTitle>
            <DialogFooter>
              <DialogClose>Done</DialogClose>
            </DialogFooter>
          </DialogContent>
        </Dialog>
        <Popover
          trigger={<Button title="Help" />}
          title="Modes"
          description="The button at the top changes the mode."
        />
        <Tooltip content="Opens the form">
          <Button render={<a href="/contact" />}>Write to us</Button>
        </Tooltip>
        <ButtonGroup variant="outline" aria-label="Jump">
          <Button render={<a href="#top" />}>Top</Button>
          <Button render={<a href="#calendar" />}>Calendar</Button>
        </ButtonGroup>
      </FlexRow>
      <Calendar id="calendar" />
    </FlexColumn>
  );
}
