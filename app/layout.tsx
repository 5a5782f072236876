import type { Metadata } from 'next';
import { headers } from 'next/headers';
import type { ReactNode } from 'react';
import { App } from '@/components/shell/app';
import { THEME_SCRIPT } from '@/components/shell/theme';
import './globals.css';

export const metadata: Metadata = { title: { default: 'Stowage', template: '%s · Stowage' } };

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  // Reading a header also makes every page dynamic, which the per-request nonce needs.
  const nonce = (await headers()).get('x-nonce') ?? undefined;
  return (
    <html lang="en" suppressHydrationWarning>
      <head>
        {/* Not in the metadata, which streams in late: the browser would ask for /favicon.ico meanwhile. */}
        <link rel="icon" href="/icon.svg" />
        <script nonce={nonce} suppressHydrationWarning>
          {THEME_SCRIPT}
        </script>
      </head>
      <body>
        <App>{children}</App>
      </body>
    </html>
  );
}
