'use client';
import { useMemo } from 'react';
import { useLocale } from '../../../provider/words/useLocale';
import { useShowText } from '../shownValue';
import type { Reader } from './model/fields';

export function useReader(): Reader {
  const locale = useLocale();
  const show = useShowText();
  return useMemo(() => ({ locale, show }), [locale, show]);
}
