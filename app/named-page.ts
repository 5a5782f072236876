import type { Metadata } from 'next';

export interface NamedPageProps {
  params: Promise<{ name: string }>;
}

/** Next hands a page its segment still URL-encoded. */
export const nameOf = async ({ params }: NamedPageProps): Promise<string> => decodeURIComponent((await params).name);

/** `generateMetadata`, unlike the page, gets the segment decoded. */
export const titleByName = async ({ params }: NamedPageProps): Promise<Metadata> => ({ title: (await params).name });
