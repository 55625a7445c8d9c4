'use client';
import type { KeyboardEventHandler, ReactElement } from 'react';
import * as paint from '../../../paints/paints';
import { piece } from '../../../provider/parts/dress';
import { usePaintTheme } from '../../../provider/useTheme';
import { dataTableWords } from '../../../provider/words/componentWords';
import { useWords } from '../../../provider/words/useWords';
import { recipe } from '../../../styling/recipe';
import { Grip } from '../../shared/glyphs';

const handle = recipe({
  base: [
    'rw-on-demand absolute inset-y-0 flex w-6 cursor-grab touch-none items-center justify-center',
    [paint.focusRing, '-outline-offset-2'],
  ],
  variants: { at: { start: 'start-0', end: 'end-0', beforeResize: 'end-6' } },
});

interface MoveHandleProps {
  name: string;
  at: 'start' | 'end' | 'beforeResize';
  onKeyDown: KeyboardEventHandler<HTMLElement>;
}

/** Where a finger or the keyboard takes hold of a column. A mouse can take any part of its header. */
export const MoveHandle = piece(function MoveHandle({ name, at, onKeyDown }: MoveHandleProps): ReactElement {
  const theme = usePaintTheme();
  const words = useWords(dataTableWords);
  return (
    <button
      data-rw=""
      data-slot="data-table-move"
      data-card="none"
      type="button"
      aria-label={words.moveColumn(name)}
      title={words.moveHint}
      className={handle(theme, { at })}
      onKeyDown={onKeyDown}
    >
      <Grip strokeWidth={2} />
    </button>
  );
});
