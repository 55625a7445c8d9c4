import type { Imported } from '../tokens/importTokens';

const MOST_LINES = 30;

function section(title: string, lines: readonly string[]): string[] {
  const rest = lines.length > MOST_LINES ? [`and ${lines.length - MOST_LINES} more`] : [];
  return lines.length ? [`${title}:`, ...[...lines.slice(0, MOST_LINES), ...rest].map((line) => `  ${line}`)] : [];
}

export const importReport = (files: readonly string[], { format, mapped, filled, skipped }: Imported): string[] => [
  `Read ${files.join(', ')} (${format}).`,
  ...section('Mapped', mapped),
  ...section('Filled in', filled),
  ...section('Skipped', skipped),
];
