import type { ReactNode } from 'react';
import type { ButtonProps } from '../../actions/Button';
import type { Size } from '../../shared/control';

/** The props of a button at the end of a data table's bar, which a phone shows as its icon. */
export const toolButton = (label: string, icon: ReactNode, size: Size | undefined): ButtonProps => ({
  variant: 'outline',
  size,
  icon,
  children: (
    <span data-rw="" data-slot="data-table-tool-label" className="max-sm:sr-only">
      {label}
    </span>
  ),
});
