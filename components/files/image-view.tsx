import { ImageOff } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { EmptyState, ErrorState, Loading } from '@/components/ui/states';
import { imageType } from '@/lib/files/preview';
import { formatBytes } from '@/lib/format';
import { useBytes } from './queries';
import type { ViewProps } from './views';

const LARGEST_IMAGE = 25_000_000;

export function ImageView(props: ViewProps): ReactNode {
  if (props.file.size <= LARGEST_IMAGE) return <Picture key={props.file.mtime} {...props} />;
  return (
    <EmptyState icon={ImageOff} title="This image is too large to preview">
      The limit is {formatBytes(LARGEST_IMAGE)}. Download it instead.
    </EmptyState>
  );
}

function Picture({ source, file, head }: ViewProps): ReactNode {
  const { data: bytes, error, refetch } = useBytes(source, file, 0, file.size);
  const type = imageType(file.name, head);
  const [url, setUrl] = useState<string>();
  const [dimensions, setDimensions] = useState('');
  const [broken, setBroken] = useState(false);

  // A data: URL has no origin. A blob: URL has ours, and an SVG opened from it in a new tab could read the token.
  useEffect(() => {
    if (!bytes) return;
    const reader = new FileReader();
    reader.onload = () => setUrl(reader.result as string);
    reader.readAsDataURL(new Blob([bytes], { type }));
    return () => reader.abort();
  }, [bytes, type]);

  if (error) return <ErrorState error={error} onRetry={() => void refetch()} className="m-3" />;
  if (broken)
    return (
      <EmptyState icon={ImageOff} title="This is not an image that the browser can read">
        Another view shows what the file holds.
      </EmptyState>
    );
  if (!url) return <Loading />;
  return (
    <figure className="flex flex-col items-center gap-3 p-6">
      <img
        src={url}
        alt={file.name}
        onError={() => setBroken(true)}
        onLoad={({ currentTarget: image }) => setDimensions(`${image.naturalWidth} × ${image.naturalHeight}`)}
        className="max-h-[60dvh] max-w-full border bg-[repeating-conic-gradient(var(--color-hover)_0_25%,transparent_0_50%)] bg-size-[16px_16px]"
      />
      <figcaption className="text-xs text-muted">{dimensions}</figcaption>
    </figure>
  );
}
