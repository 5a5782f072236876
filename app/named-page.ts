import type { Metadata } from 'next';

export interface NamedPageProps {
  params: Promise<{ name: string }>;
}

/** Next hands a page its segment still URL-encoded. */
export const nameOf = async ({ params }: NamedPageProps): Promise<string> => decodeURIComponent((await params).name);

export const titleByName = async (props: NamedPageProps): Promise<Metadata> => ({ title: await nameOf(props) });
