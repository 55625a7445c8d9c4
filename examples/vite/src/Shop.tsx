import { useState, type ReactElement } from 'react';
import { AppShell, Avatar, Dropdown, ModeToggle, Sidebar, toast } from 'rolewind';
import { boxIcon, chartIcon, plusIcon, slidersIcon } from './icons';
import { NewOrder } from './NewOrder';
import { Orders } from './Orders';
import { Overview } from './Overview';
import { Palette } from './Palette';
import { SAMPLE_ORDERS, type Order } from './sampleOrders';
import { Settings, type SettingsProps } from './Settings';
import { goTo, useAddress } from './useAddress';

interface ShopProps extends SettingsProps {
  email: string;
  onSignOut(): void;
}

export function Shop({ email, onSignOut, ...settings }: ShopProps): ReactElement {
  const address = useAddress();
  const [orders, setOrders] = useState(SAMPLE_ORDERS);
  const [page, query] = address.split('?');

  function add(order: Omit<Order, 'id'>): void {
    const id = Math.max(0, ...orders.map((each) => each.id)) + 1;
    setOrders([{ ...order, id }, ...orders]);
    toast({ role: 'success', title: `Order ${id} placed` });
    goTo('#orders');
  }

  const pages: Record<string, ReactElement> = {
    '#orders': <Orders key={query} orders={orders} onChange={setOrders} search={decodeURIComponent(query ?? '')} />,
    '#new-order': <NewOrder onPlace={add} />,
    '#settings': <Settings {...settings} />,
  };
  const open = orders.filter(({ status }) => status === 'Open').length;
  const items = [
    { label: 'Overview', href: '#overview', icon: chartIcon },
    {
      group: 'Sales',
      items: [
        { label: 'Orders', href: '#orders', icon: boxIcon, badge: open.toLocaleString('en') },
        { label: 'New order', href: '#new-order', icon: plusIcon },
      ],
    },
    { group: 'Shop', items: [{ label: 'Settings', href: '#settings', icon: slidersIcon }] },
  ];

  return (
    <AppShell
      sidebar={<Sidebar header="Harbour" collapsedHeader="H" items={items} currentHref={address} />}
      header={
        <>
          <Palette />
          <ModeToggle className="ms-auto" />
          <Dropdown
            aria-label="Account"
            variant="ghost"
            align="end"
            icon={<Avatar size="sm" role="action" name={email} />}
            options={['Sign out']}
            onOptionSelect={onSignOut}
          />
        </>
      }
    >
      {pages[page] ?? <Overview orders={orders} />}
    </AppShell>
  );
}
