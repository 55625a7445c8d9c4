'use client';
import type { ReactElement, ReactNode } from 'react';
import { ButtonDefaults } from '../actions/buttonDefaults';
import { FieldContext, NO_FIELD } from '../forms/fieldContext';

/** An overlay's content is no part of the field or button group that its trigger stands in. */
export function Detached({ children }: { children: ReactNode }): ReactElement {
  return (
    <FieldContext.Provider value={NO_FIELD}>
      <ButtonDefaults.Provider value={undefined}>{children}</ButtonDefaults.Provider>
    </FieldContext.Provider>
  );
}
