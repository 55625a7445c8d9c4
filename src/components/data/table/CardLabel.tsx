'use client';
import type { ReactElement } from 'react';
import * as paint from '../../../paints/paints';
import { piece } from '../../../provider/parts/dress';
import { usePaintTheme } from '../../../provider/useTheme';

/** The name of a value in a card. `rw-cards` writes it out, so that it is no part of a cell's text in a wide frame. */
export const CardLabel = piece(function CardLabel({ name }: { name: string }): ReactElement {
  const className = `hidden font-normal ${paint.mutedText(usePaintTheme())}`;
  return <span data-rw="" data-slot="data-table-card-label" data-label={name} className={className} />;
});
