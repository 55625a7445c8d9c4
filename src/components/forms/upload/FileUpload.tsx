'use client';
import { useId, useRef, useState, type ChangeEvent, type ComponentPropsWithRef, type ReactNode } from 'react';
import * as paint from '../../../paints/paints';
import { font, radius } from '../../../paints/themeClasses';
import { component } from '../../../provider/component';
import { Ground } from '../../../provider/Ground';
import { fileWords } from '../../../provider/words/componentWords';
import type { CommonProps } from '../../../provider/props';
import { useLocale } from '../../../provider/words/useLocale';
import { useWords } from '../../../provider/words/useWords';
import { ariaRole, recipe, semanticRole } from '../../../styling/recipe';
import type { Parts } from '../../../styling/parts';
import { breakAnywhere } from '../../shared/control';
import { Upload } from '../../shared/glyphs';
import { useBothRefs } from '../../shared/refs';
import { useBrowserLayoutEffect } from '../../shared/useBrowserLayoutEffect';
import { useLatest } from '../../shared/useLatest';
import { isSameList, useValue, type ValueProps } from '../../shared/useValue';
import { isInvalid, joinIds, useFieldControl } from '../field/fieldContext';
import { FieldError } from '../field/FieldError';
import { FileRow } from './FileRow';
import { filesOverLimits, sortFiles, type FileRejection, type FileRules } from './fileRules';
import { useFileDrop, type OfferFiles } from './useFileDrop';
import { useFormReset } from '../field/useFormValue';
import type { UploadFile } from './Upload';
import { useUploads } from './useUploads';
import { useValidity } from '../field/useValidity';

export type { FileRejection, UploadFile };

const root = recipe({ base: ['flex min-w-0 flex-col gap-2 text-sm', font.body] });
const zone = recipe({
  base: [
    'relative flex flex-col items-center gap-1 border px-4 py-6 text-center has-[:disabled]:opacity-50',
    'has-[input:focus-visible]:outline-2 has-[input:focus-visible]:[outline-style:solid]',
    [breakAnywhere, radius.box, paint.boundary, paint.subtleHover, paint.focusRing],
  ],
  variants: { over: { true: paint.subtle, false: 'border-dashed' } },
  defaults: { role: 'neutral' },
});

export interface FileUploadProps
  extends
    Omit<ComponentPropsWithRef<'input'>, 'role' | 'type' | 'value' | 'defaultValue' | 'size' | 'accept'>,
    ValueProps<File[]>,
    FileRules,
    CommonProps,
    Parts<'FileUpload'> {
  /** Replaces the zone's text. */
  children?: ReactNode;
  /** A quieter line in the zone, such as the types and sizes that it takes. */
  hint?: ReactNode;
  /** Called with the files that were refused, each with its reason. They are shown either way. */
  onReject?: ((rejections: FileRejection[]) => void) | undefined;
  /** Sends each file as it is added. Its progress shows, an error's message too, and the form waits for it. */
  upload?: UploadFile | undefined;
  /** How far a file that you send yourself has come, from 0 to 100. */
  progress?: ((file: File) => number | undefined) | undefined;
}

const NO_FILES: File[] = [];
const keys = new WeakMap<File, number>();
let keyCount = 0;
const keyOf = (file: File): number => keys.get(file) ?? keys.set(file, ++keyCount).get(file)!;

/** Puts the list in the native input, from which a form takes it. jsdom has no way to. */
function hold(input: HTMLInputElement | null, files: readonly File[]): void {
  if (!input || typeof DataTransfer === 'undefined') return;
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  input.files = transfer.files;
}

/** Takes files that are picked, dropped or pasted, and lists them. `className` and `style` go to the element around it all. */
export const FileUpload = component<FileUploadProps>('FileUpload', function FileUpload(given) {
  const props = useFieldControl(given);
  const { theme, role, className, style, children, hint, onReject, upload, progress, ref, ...others } = props;
  const {
    value: _,
    defaultValue,
    onValueChange,
    maxSize,
    maxFiles,
    validate,
    multiple = (maxFiles ?? 1) > 1,
    ...rest
  } = others;
  const words = useWords(fileWords);
  const locale = useLocale();
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const [files, change, reset] = useValue(props, NO_FILES, isSameList);
  const [refused, setRefused] = useState<FileRejection[]>([]);
  const uploads = useUploads(files, { upload, name: props.name, isControlled: props.value !== undefined });

  // After every render, since the picker replaces the input's files also when it brings none that we take.
  useBrowserLayoutEffect(() => hold(input.current, files));
  const latestFiles = useLatest(files);
  useFormReset(input, () => {
    reset();
    setRefused([]);
    // The browser empties the input after this event.
    setTimeout(() => hold(input.current, latestFiles.current));
  });
  // By today's limits, which may have changed since a file was taken. The app's `validate` is for new files only.
  const limits = { accept: props.accept, maxSize, maxFiles };
  const ruledOut = props.disabled ? [] : filesOverLimits(files, limits, words, locale);
  const states = files.map((file) => uploads.statusOf(file)?.state);
  useValidity(
    input,
    ruledOut[0]?.message ??
      (states.includes('failed') ? words.uploadFailed : states.includes('sending') ? words.uploadPending : undefined),
  );

  const offer: OfferFiles = (offered, folders = new Set()) => {
    // A picker may have been open as the field was disabled.
    if (input.current?.matches(':disabled')) return hold(input.current, files);
    // A single file is replaced.
    const held = multiple ? files : [];
    const result = sortFiles(
      { held, offered, folders },
      { ...props, maxFiles: multiple ? maxFiles : 1 },
      words,
      locale,
    );
    const next = result.taken.length ? [...held, ...result.taken] : files;
    hold(input.current, next);
    setRefused(result.refused);
    if (result.taken.length) change(next);
    if (result.refused.length) onReject?.(result.refused);
  };
  const drop = useFileDrop(input, offer);

  function onChange(event: ChangeEvent<HTMLInputElement>): void {
    offer([...(event.target.files ?? [])]);
    props.onChange?.(event);
  }

  const rows = files.map((file) => {
    const percent = progress?.(file);
    const own =
      percent === undefined
        ? undefined
        : percent < 100
          ? ({ state: 'sending', percent } as const)
          : ({ state: 'done' } as const);
    // The pressed button is about to go.
    const after = (action: () => void) => (): void => {
      input.current?.focus();
      setRefused([]);
      action();
    };
    const remove = after(() => change(files.filter((each) => each !== file)));
    return (
      <FileRow
        key={keyOf(file)}
        file={file}
        status={own ?? uploads.statusOf(file)}
        disabled={props.disabled}
        onRemove={remove}
        onRetry={after(() => uploads.retry(file))}
      />
    );
  });

  const look = isInvalid(props) ? 'danger' : (semanticRole(theme, role) ?? (drop.isOver ? 'action' : undefined));
  const problems = [...ruledOut, ...refused];
  const isNamed = !!(props['aria-label'] ?? props['aria-labelledby'] ?? props.id);
  return (
    <div data-rw="" data-slot="file-upload-root" className={root(theme, { className })} style={style}>
      <Ground theme={theme}>
        <div
          data-rw=""
          data-slot="file-zone"
          aria-disabled={props.disabled || undefined}
          className={zone(theme, { role: look, over: drop.isOver })}
          {...drop.handlers}
        >
          <Upload className={`size-5 ${paint.mutedText(theme)}`} />
          <span data-rw="" data-slot="file-prompt" id={`${id}-prompt`} className="font-medium">
            {children ?? (multiple ? words.chooseFiles : words.chooseFile)}
          </span>
          {hint && (
            <span data-rw="" data-slot="file-hint" id={`${id}-hint`} className={paint.mutedText(theme)}>
              {hint}
            </span>
          )}
          <input
            data-rw=""
            data-slot="file-upload"
            role={ariaRole(theme, role)}
            aria-labelledby={isNamed ? undefined : `${id}-prompt`}
            className="absolute inset-0 size-full cursor-pointer text-[length:0] opacity-0 disabled:cursor-default"
            {...rest}
            type="file"
            multiple={multiple}
            aria-describedby={joinIds(isNamed && `${id}-prompt`, !!hint && `${id}-hint`, props['aria-describedby'])}
            ref={useBothRefs(ref, input)}
            onChange={onChange}
          />
        </div>
        {problems.length > 0 && (
          <FieldError theme={theme}>
            {problems.map(({ message }, index) => (
              <span key={index} data-rw="" data-slot="file-refusal" className="block">
                {message}
              </span>
            ))}
          </FieldError>
        )}
        <ul
          data-rw=""
          data-slot="file-list"
          aria-live="polite"
          aria-relevant="additions"
          className="flex flex-col gap-2 empty:hidden"
        >
          {rows}
        </ul>
      </Ground>
    </div>
  );
});
