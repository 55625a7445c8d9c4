'use client';
import { useEffect, useState, type ReactElement } from 'react';
import * as paint from '../../../paints/paints';
import { radius } from '../../../paints/themeClasses';
import { fileWords } from '../../../provider/words/componentWords';
import { useLocale } from '../../../provider/words/useLocale';
import { usePaintTheme } from '../../../provider/useTheme';
import { useWords } from '../../../provider/words/useWords';
import { recipe } from '../../../styling/recipe';
import { piece } from '../../../provider/parts/dress';
import { Button } from '../../actions/Button';
import { Progress } from '../../display/Progress';
import { breakAnywhere } from '../../shared/control';
import { CheckCircle, Cross, Retry, Sheet } from '../../shared/glyphs';
import { FieldError } from '../field/FieldError';
import { formatSize } from './fileRules';
import type { UploadStatus } from './Upload';

const row = recipe({ base: ['flex items-center gap-2 border p-2', radius.box, paint.divider] });
const preview = recipe({
  base: ['me-1 flex size-10 shrink-0 items-center justify-center overflow-hidden', radius.item, paint.mutedText],
});

/** An image's own picture. In an `img`, an SVG's scripts do not run. */
const Picture = piece(function Picture({ file }: { file: File }): ReactElement {
  const [url, setUrl] = useState<string>();
  useEffect(() => {
    // jsdom has no object URLs.
    const made = file.type.startsWith('image/') ? URL.createObjectURL?.(file) : undefined;
    setUrl(made);
    return () => void (made && URL.revokeObjectURL(made));
  }, [file]);
  if (!url) return <Sheet className="size-6" strokeWidth={1} />;
  return (
    <img
      data-rw=""
      data-slot="file-image"
      src={url}
      alt=""
      className="size-full object-cover"
      onError={() => setUrl(undefined)}
    />
  );
});

interface FileRowProps {
  file: File;
  status: UploadStatus | undefined;
  disabled: boolean | undefined;
  onRemove(): void;
  onRetry(): void;
}

export const FileRow = piece(function FileRow({
  file,
  status,
  disabled,
  onRemove,
  onRetry,
}: FileRowProps): ReactElement {
  const theme = usePaintTheme();
  const words = useWords(fileWords);
  const locale = useLocale();
  const button = { 'data-rw': '', variant: 'ghost', size: 'sm', disabled } as const;
  return (
    <li data-rw="" data-slot="file-row" className={row(theme)}>
      <span data-rw="" data-slot="file-preview" className={preview(theme)}>
        <Picture file={file} />
      </span>
      <div data-rw="" data-slot="file-details" className="flex min-w-0 flex-1 flex-col gap-0.5">
        <span data-rw="" data-slot="file-name" className={`font-medium ${breakAnywhere}`}>
          <bdi>{file.name}</bdi>
        </span>
        <span data-rw="" data-slot="file-size" className={`flex items-center gap-1 text-xs ${paint.mutedText(theme)}`}>
          {formatSize(file.size, locale)}
          {status?.state === 'done' && (
            <CheckCircle
              role="img"
              aria-hidden={false}
              aria-label={words.uploaded}
              className={paint.text(theme, 'success')}
            />
          )}
        </span>
        {status?.state === 'sending' && <Progress data-rw="" size="sm" value={status.percent} aria-label={file.name} />}
        {status?.state === 'failed' && <FieldError theme={theme}>{status.message || words.uploadFailed}</FieldError>}
      </div>
      {status?.state === 'failed' && (
        <Button
          {...button}
          data-slot="file-retry"
          icon={<Retry />}
          aria-label={words.retryUpload(file.name)}
          onClick={onRetry}
        />
      )}
      <Button
        {...button}
        data-slot="file-remove"
        icon={<Cross />}
        aria-label={words.remove(file.name)}
        onClick={onRemove}
      />
    </li>
  );
});
