import type { ReactNode } from 'react';
import { nameOf, titleByName, type NamedPageProps } from '@/app/named-page';
import { NetworkPage } from '@/components/networks/network-page';

export const generateMetadata = titleByName;

export default async function Page(props: NamedPageProps): Promise<ReactNode> {
  return <NetworkPage name={await nameOf(props)} />;
}
