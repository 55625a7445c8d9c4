import type { Imported } from '../tokens/importTokens';

function section(title: string, lines: readonly string[], most = 30): string[] {
  const rest = lines.length > most ? [`and ${lines.length - most} more`] : [];
  return lines.length ? [`${title}:`, ...[...lines.slice(0, most), ...rest].map((line) => `  ${line}`)] : [];
}

export const importReport = (
  files: readonly string[],
  { format, mapped, guessed, moved, filled, skipped }: Imported,
): string[] => [
  `Read ${files.join(', ')} (${format}).`,
  ...section('Mapped', mapped, Infinity),
  ...section('Filled in', filled),
  ...section('Skipped', skipped),
  // These need a decision, so they stand where the eye lands.
  ...section('Moved, to be readable', moved),
  ...section('Guessed', guessed),
];
