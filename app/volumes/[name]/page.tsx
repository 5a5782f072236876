import type { ReactNode } from 'react';
import { nameOf, titleByName, type NamedPageProps } from '@/app/named-page';
import { VolumePage } from '@/components/volumes/volume-page';

export const generateMetadata = titleByName;

export default async function Page(props: NamedPageProps): Promise<ReactNode> {
  return <VolumePage name={await nameOf(props)} />;
}
