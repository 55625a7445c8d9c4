'use client';
import { useEffect, useRef, useState, type ReactElement, type RefObject } from 'react';
import { onSurface } from '../../paints/lookOf';
import * as paint from '../../paints/paints';
import { font, radius } from '../../paints/themeClasses';
import { component } from '../../provider/component';
import { Ground } from '../../provider/Ground';
import { codeWords } from '../../provider/words/componentWords';
import { styleProps } from '../../provider/props';
import { useWords } from '../../provider/words/useWords';
import { recipe } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import { piece } from '../../provider/parts/dress';
import { Button } from '../actions/Button';
import { breakAnywhere } from '../shared/control';
import { Check, TwoSheets } from '../shared/glyphs';
import { slot, type ElementProps } from '../shared/part';

const code = recipe({
  base: [font.mono, paint.well],
  variants: {
    block: {
      true: ['flex min-w-0 items-start border text-sm', radius.box],
      false: ['px-1 py-0.5 text-[length:0.875em] forced-colors:border', breakAnywhere, radius.small],
    },
  },
});
const lines = recipe({
  base: ['min-w-0 flex-1 overflow-x-auto rounded-[inherit] p-3 [font:inherit]', paint.focusRing],
});

const COPIED_MS = 2000;

export interface CodeProps extends ElementProps<typeof code, 'code'>, Parts<'Code'> {
  /** Makes it a block that keeps its lines, and scrolls if they are too long. */
  block?: boolean | undefined;
  /** Gives a block a button that copies it. */
  copyable?: boolean | undefined;
}

const CopyButton = piece(function CopyButton({ source }: { source: RefObject<HTMLElement | null> }): ReactElement {
  const words = useWords(codeWords);
  const [isCopied, setCopied] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setCopied(false), COPIED_MS);
    return () => clearTimeout(timer);
  }, [isCopied]);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(source.current!.textContent);
      setCopied(true);
    } catch {
      // Where a page may not write to the clipboard, the user's own keys can.
      getSelection()?.selectAllChildren(source.current!);
    }
  }
  return (
    <span data-rw="" data-slot="code-copy" className="relative p-1.5">
      <Button
        data-rw=""
        data-slot="code-copy-button"
        variant="ghost"
        size="sm"
        icon={isCopied ? <Check /> : <TwoSheets />}
        aria-label={words.copy}
        onClick={copy}
      />
      <span data-rw="" data-slot="code-copied" role="status" className="sr-only">
        {isCopied && words.copied}
      </span>
    </span>
  );
});

/** Code, within a sentence or as a block. It reads from left to right in any page. */
export const Code = component<CodeProps>('Code', function Code({ copyable, children, ...props }) {
  const { theme, block } = props;
  const source = useRef<HTMLPreElement>(null);
  const content = block ? (
    <>
      {/* Focusable, so that a keyboard can scroll it. */}
      <pre data-rw="" data-slot="code-lines" ref={source} tabIndex={0} className={lines(onSurface(theme))}>
        <code data-rw="" data-slot="code-text" className="[font:inherit]">
          {children}
        </code>
      </pre>
      {copyable && <CopyButton source={source} />}
    </>
  ) : (
    children
  );
  const grounded = (
    <Ground theme={theme} on="surface">
      {content}
    </Ground>
  );
  return slot('code', block ? 'div' : 'code', { dir: 'ltr', ...styleProps(code, props), children: grounded });
});
