/** Results go to `out`, and everything else to `err`, so that `out` can be piped into a file. */
export interface Terminal {
  out(text: string): void;
  err(text: string): void;
  hasColor: boolean;
  /** The next line of standard input, or nothing once that has ended. */
  readLine?(): Promise<string | undefined>;
}

export const EXIT = { ok: 0, checkFailed: 1, badInput: 2 } as const;

/** A name from a file may hold escape sequences, which a terminal would obey. */
export const printable = (text: string): string =>
  text.replace(/(?!\n)\p{Cc}/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`);

export const printLines = (write: (text: string) => void, lines: readonly string[]): void =>
  write(`${printable(lines.join('\n'))}\n`);

export const asJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;
