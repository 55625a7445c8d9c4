// Each @ts-expect-error is a test: tsc fails when the line below it compiles.
import { createRef } from 'react';
import {
  Button,
  Card,
  Combobox,
  DataTable,
  Dropdown,
  FlexRow,
  Grid,
  Icon,
  Link,
  paint,
  radius,
  recipe,
  Slider,
  Table,
  Text,
  themeColor,
  tw,
  useTheme,
} from 'rolewind';
import { styled } from 'styled-components';

const Panel = tw.div<{
  $loud?: boolean;
}>`p-4 ${paint.surface} ${radius.box} ${(p) => p.$loud && 'font-bold'} ${(p) => paint.text(p.theme, 'danger')}`;
const Wide = tw(Button)`w-full`;
const Quiet = tw(Link)`text-sm`;
const Hover = styled(Card)`
  color: ${themeColor('action', 'text')};
`;
const chip = recipe({ variants: { size: { sm: (theme) => paint.text(theme) }, on: { true: 'flex' } } });

// @ts-expect-error -- no such prop
export const Bad = tw.div`${(p) => p.$loud && 'font-bold'}`;
// @ts-expect-error -- no such state
themeColor('action', 'hovre');

export const App = () => (
  <>
    <FlexRow
      flex={{ align: 'items-center' }}
      dimensions={{ width: ['w-full', 'md:w-1/2'] }}
      spacing={{ gap: 'gap-4' }}
      background="surface"
    />
    <Grid
      as="form"
      action="/send"
      ref={createRef<HTMLFormElement>()}
      onSubmit={(event) => event.currentTarget.reset()}
    />
    <Text as="label" htmlFor="name" className={chip(useTheme(), { size: 'sm', on: true })} />
    <Icon color="danger" />
    <Icon color="#123456" />
    <Panel $loud role="danger" />
    <Wide variant="solid" />
    <Quiet href="/" />
    <Hover horizontal classNames={{ 'card-title': 'text-xl' }} />
    <Combobox multiple classNames={{ 'combobox-chip': 'rounded-full', positioner: undefined }} />
    <Dropdown options={['Edit', { value: 7 }]} onOptionSelect={(value) => value satisfies 'Edit' | 7} />
    <Combobox multiple onValueChange={(value) => value satisfies string[]} />
    <Combobox onValueChange={(value) => value satisfies string | null} />
    <Slider defaultValue={3} onValueChange={(value) => value satisfies number} />
    <Slider value={[null, 2]} onValueChange={(value) => value satisfies number[]} />
    <Slider defaultValue={[1, 2]} onValueChange={(value) => value satisfies number[]} />
    <Table rows={[{ size: 1 }]} columns={[{ key: 'size', cell: (row) => row.size.toFixed() }]} />

    {/* @ts-expect-error -- a typo */}
    <FlexRow flex={{ align: 'items-centre' }} />
    {/* @ts-expect-error -- a class in the wrong key */}
    <FlexRow flex={{ justify: 'items-center' }} />
    {/* @ts-expect-error -- a class in the wrong group */}
    <FlexRow spacing={{ gap: ['gap-2', 'w-full'] }} />
    {/* @ts-expect-error -- no such breakpoint */}
    <FlexRow dimensions={{ width: 'mid:w-full' }} />
    {/* @ts-expect-error -- no such background */}
    <FlexRow background="blue" />
    {/* @ts-expect-error -- a section has no href */}
    <FlexRow as="section" href="/" />
    {/* @ts-expect-error -- the ref is for another element */}
    <FlexRow as="form" ref={createRef<HTMLInputElement>()} />
    {/* @ts-expect-error -- no such part */}
    <Combobox classNames={{ 'combobox-chip': 'p-1', 'combobox-opiton': 'p-1' }} />
    {/* @ts-expect-error -- no such option */}
    <Dropdown options={['Edit']} onOptionSelect={(value) => value === 'Delete'} />
    {/* @ts-expect-error -- no such size */}
    <Text className={chip(useTheme(), { size: 'lg' })} />
  </>
);

const orders = [{ id: 1, customer: 'Pier Books', total: 20 }];
export const dataTables = (
  <>
    <DataTable
      rows={orders}
      columns={[{ key: 'total', cell: ({ total }) => total.toFixed(2), sortable: (a, b) => a.total - b.total }]}
      onSelectedChange={(keys) => keys.map((key) => key.toFixed())}
      bulkActions={(rows) => rows[0].customer}
    />
    {/* @ts-expect-error -- a row has no such field. */}
    <DataTable rows={orders} columns={[{ key: 'total', cell: (row) => row.price }]} />
  </>
);
