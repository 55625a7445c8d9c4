'use client';
import type { ReactElement, ReactNode } from 'react';
import * as paint from '../../../paints/paints';
import { font } from '../../../paints/themeClasses';
import { recipe } from '../../../styling/recipe';
import { piece } from '../../../provider/parts/dress';
import type { AnyTheme } from '../../../themes/Theme';
import { breakAnywhere } from '../../shared/control';
import { AlertCircle } from '../../shared/glyphs';

const note = recipe({
  base: ['flex items-start gap-1.5 text-sm', font.body, paint.text],
  defaults: { role: 'danger' },
});

export const FieldError = piece(function FieldError({
  theme,
  id,
  children,
}: {
  theme: AnyTheme;
  id?: string | undefined;
  children: ReactNode;
}): ReactElement {
  return (
    <div data-rw="" data-slot="field-error" id={id} role="alert" className={note(theme)}>
      <AlertCircle className="mt-[0.1875rem] shrink-0" />
      <span data-rw="" data-slot="field-error-text" className={`min-w-0 ${breakAnywhere}`}>
        {children}
      </span>
    </div>
  );
});
