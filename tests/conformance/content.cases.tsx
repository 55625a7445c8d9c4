import * as R from 'rolewind';
import { size, varying, type Case } from './Case';

const items = [{ value: 'One' }, { value: 'Two' }];
const inTabs = (children) => <R.Tabs defaultValue="a">{children}</R.Tabs>;
const inItem = (children) => (
  <R.Accordion defaultValue={['a']}>
    <R.AccordionItem value="a">{children}</R.AccordionItem>
  </R.Accordion>
);
const inBody = (children) => (
  <R.Table>
    <R.TableBody>{children}</R.TableBody>
  </R.Table>
);

export const contentCases: Record<string, Case> = {
  Tabs: varying({ size }, (props) => <R.Tabs items={items} {...props} />),
  TabsList: (props) => inTabs(<R.TabsList {...props} />),
  TabsTrigger: (props) =>
    inTabs(
      <R.TabsList>
        <R.TabsTrigger value="a" {...props} />
      </R.TabsList>,
    ),
  TabsPanel: (props) => inTabs(<R.TabsPanel value="a" {...props} />),
  Accordion: (props) => <R.Accordion items={items} defaultValue={['One']} {...props} />,
  AccordionItem: (props) => (
    <R.Accordion>
      <R.AccordionItem {...props} />
    </R.Accordion>
  ),
  AccordionTrigger: (props) => inItem(<R.AccordionTrigger {...props} />),
  AccordionPanel: (props) => inItem(<R.AccordionPanel {...props} />),
  Breadcrumbs: varying({ size }, (props) => (
    <R.Breadcrumbs items={[{ label: 'Home', href: '#' }, { label: 'Here' }]} {...props} />
  )),
  BreadcrumbsItem: (props) => (
    <R.Breadcrumbs>
      <R.BreadcrumbsItem href="#" {...props} />
    </R.Breadcrumbs>
  ),
  Pagination: varying({ size }, (props) => <R.Pagination pageCount={20} {...props} />),
  ButtonGroup: varying({ variant: ['outline'] }, (props) => (
    <R.ButtonGroup {...props}>
      <R.Button />
    </R.ButtonGroup>
  )),
  Alert: varying({ variant: ['outline'] }, (props) => <R.Alert title="Note" onClose={() => undefined} {...props} />),
  Avatar: varying({ size, variant: ['solid'] }, (props) => <R.Avatar {...props} />),
  Kbd: varying({ size }, (props) => <R.Kbd {...props} />),
  Progress: varying({ size, value: [40] }, (props) => <R.Progress label="Upload" showValue {...props} />),
  Skeleton: varying({ variant: ['block', 'circle'], children: ['Text'] }, (props) => <R.Skeleton {...props} />),
  Separator: varying({ orientation: ['vertical'] }, (props) => <R.Separator {...props} />),
  ScrollArea: (props) => <R.ScrollArea {...props} />,
  Table: varying(
    { size, stickyHeader: [true], rows: [[]], defaultSort: [{ key: 'id', direction: 'descending' }] },
    (props) => (
      <R.Table caption="Rows" columns={[{ key: 'id', sortable: true, align: 'end' }]} rows={[{ id: 1 }]} {...props} />
    ),
  ),
  TableHeader: (props) => (
    <R.Table>
      <R.TableHeader {...props} />
    </R.Table>
  ),
  TableBody: (props) => (
    <R.Table>
      <R.TableBody {...props} />
    </R.Table>
  ),
  TableFooter: (props) => (
    <R.Table>
      <R.TableFooter {...props} />
    </R.Table>
  ),
  TableRow: varying({ selected: [true] }, (props) => inBody(<R.TableRow {...props} />)),
  TableHead: (props) =>
    inBody(
      <tr>
        <R.TableHead {...props} />
      </tr>,
    ),
  TableCell: (props) =>
    inBody(
      <tr>
        <R.TableCell {...props} />
      </tr>,
    ),
};
