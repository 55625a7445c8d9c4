'use client';
import { useRouter } from 'next/navigation';
import { useOptimistic, useTransition, type ReactElement } from 'react';
import { Select } from 'rolewind';

interface LanguageSwitchProps {
  locale: string;
  options: { value: string; label: string }[];
}

const YEAR = 365 * 24 * 60 * 60;

export function LanguageSwitch({ locale, options }: LanguageSwitchProps): ReactElement {
  const router = useRouter();
  const [shown, show] = useOptimistic(locale);
  const [, startTransition] = useTransition();

  function choose(next: string): void {
    document.cookie = `locale=${next}; path=/; max-age=${YEAR}; samesite=lax`;
    startTransition(() => {
      show(next);
      router.refresh();
    });
  }

  return (
    <Select
      aria-label="Language"
      className="ms-auto w-auto"
      options={options}
      value={shown}
      onChange={(event) => choose(event.target.value)}
    />
  );
}
