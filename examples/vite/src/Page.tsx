import type { ReactElement, ReactNode } from 'react';
import { FlexColumn, FlexRow, Heading } from 'rolewind';

export function Page({
  title,
  tools,
  children,
}: {
  title: string;
  tools?: ReactNode;
  children: ReactNode;
}): ReactElement {
  return (
    <FlexColumn spacing={{ gap: 'gap-4' }}>
      <FlexRow
        flex={{ wrap: 'flex-wrap', align: 'items-center', justify: 'justify-between' }}
        spacing={{ gap: 'gap-3' }}
      >
        <Heading as="h1">{title}</Heading>
        {tools}
      </FlexRow>
      {children}
    </FlexColumn>
  );
}
