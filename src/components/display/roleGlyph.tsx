import type { ReactElement } from 'react';
import { AlertCircle, AlertTriangle, CheckCircle, InfoCircle } from '../shared/glyphs';

/** A shape for each kind of message, so that colour is not the only sign. */
export function roleGlyph(role: string | undefined): ReactElement {
  const Glyph =
    role === 'danger'
      ? AlertCircle
      : role === 'warning'
        ? AlertTriangle
        : role === 'success'
          ? CheckCircle
          : InfoCircle;
  return <Glyph />;
}
