import type { ReactNode } from 'react';
import { nameOf, titleByName, type NamedPageProps } from '@/app/named-page';
import { ContainerPage } from '@/components/containers/container-page';

export const generateMetadata = titleByName;

export default async function Page(props: NamedPageProps): Promise<ReactNode> {
  return <ContainerPage name={await nameOf(props)} />;
}
