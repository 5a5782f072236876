import { Download } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useDownload } from '@/components/session/use-download';
import { Button, type ButtonProps } from '@/components/ui/button';
import { ErrorState } from '@/components/ui/states';
import { ExportDialog } from './export-dialog';
import type { FileSource } from './source';

interface DownloadButtonProps {
  source: FileSource;
  path: string;
  type: 'file' | 'directory';
  label: string;
  variant?: ButtonProps['variant'];
}

/** A file downloads at once; a folder asks for the format of its archive. */
export function DownloadButton({ source, path, type, label, variant }: DownloadButtonProps): ReactNode {
  const [asking, setAsking] = useState(false);
  const download = useDownload();
  const start = (): void => {
    if (type === 'directory') setAsking(true);
    else download.mutate({ path: `${source.api}/content`, params: { ...source.params, path } });
  };
  return (
    <>
      <Button icon={Download} variant={variant} onClick={start}>
        <span className={variant === 'primary' ? undefined : 'max-sm:sr-only'}>{label}</span>
      </Button>
      <ErrorState error={download.error} className="basis-full" />
      {asking && <ExportDialog source={source} path={path} onClose={() => setAsking(false)} />}
    </>
  );
}
