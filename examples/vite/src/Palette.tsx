import type { ReactElement } from 'react';
import { Button, Command, useMode } from 'rolewind';
import { boxIcon, chartIcon, plusIcon, searchIcon, slidersIcon } from './icons';
import { CUSTOMERS } from './sampleOrders';
import { goTo } from './useAddress';

const PAGES = [
  { value: '#overview', label: 'Overview', icon: chartIcon, keywords: ['dashboard', 'revenue'] },
  { value: '#orders', label: 'Orders', icon: boxIcon },
  { value: '#new-order', label: 'New order', icon: plusIcon, keywords: ['create'] },
  { value: '#settings', label: 'Settings', icon: slidersIcon, keywords: ['theme'] },
];

export function Palette(): ReactElement {
  const { setMode } = useMode();
  const commands = [
    ...PAGES.map((page) => ({ ...page, group: 'Go to', onSelect: () => goTo(page.value) })),
    ...(['light', 'dark'] as const).map((mode) => ({
      value: `Use the ${mode} mode`,
      group: 'Appearance',
      onSelect: () => setMode(mode),
    })),
  ];

  // A real app would ask its server here.
  const findCustomers = async (query: string) =>
    CUSTOMERS.filter((name) => query && name.toLowerCase().includes(query.toLowerCase())).map((name) => ({
      value: name,
      group: 'Customers',
      onSelect: () => goTo(`#orders?${encodeURIComponent(name)}`),
    }));

  return (
    <Command
      shortcut="mod+k"
      trigger={<Button variant="ghost" icon={searchIcon} title="Search" />}
      placeholder="Search pages and customers"
      options={commands}
      loadOptions={findCustomers}
    />
  );
}
