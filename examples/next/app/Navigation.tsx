'use client';
import NextLink from 'next/link';
import { usePathname } from 'next/navigation';
import type { ReactElement } from 'react';
import { Sidebar } from 'rolewind';

const ITEMS = [
  { label: 'Themes', href: '/' },
  { label: 'Dashboard', href: '/dashboard' },
  { label: 'Orders', href: '/orders' },
  { label: 'Contact', href: '/contact' },
];

export function Navigation(): ReactElement {
  return (
    <Sidebar
      header="Rolewind"
      items={ITEMS}
      currentHref={usePathname()}
      renderLink={(href) => <NextLink href={href} />}
    />
  );
}
