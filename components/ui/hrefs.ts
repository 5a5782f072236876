import { withParams } from '@/lib/api/client';

export const volumeHref = (name: string, path?: string): string =>
  withParams(`/volumes/${encodeURIComponent(name)}`, { path });

export const containerHref = (name: string): string => `/containers/${encodeURIComponent(name)}`;

export const networkHref = (name: string): string => `/networks/${encodeURIComponent(name)}`;

export const volumeApi = (name: string): string => `/api/volumes/${encodeURIComponent(name)}`;

export const networkApi = (name: string): string => `/api/networks/${encodeURIComponent(name)}`;
