import type { Page } from '@playwright/test';

export const entry = (page: Page, name: string) =>
  page.getByRole('table', { name: 'Files' }).getByRole('link', { name, exact: true });
export const contents = (page: Page) => page.getByLabel('File contents');
export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).last();
export const openFile = (page: Page, volume: string, path: string, params: Record<string, string> = {}) =>
  page.goto(`/volumes/${volume}?${new URLSearchParams({ path, ...params }).toString()}`);
