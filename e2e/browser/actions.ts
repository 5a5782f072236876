import { AxeBuilder } from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { readFile } from 'node:fs/promises';

/** How long to wait for a job: it starts several containers, which takes long on a busy machine. */
export const JOB_MS = 120_000;

export const entry = (page: Page, name: string) =>
  page.getByRole('table', { name: 'Files' }).getByRole('link', { name, exact: true });
export const contents = (page: Page) => page.getByLabel('File contents');
export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).last();
export const openFile = (page: Page, volume: string, path: string, params: Record<string, string> = {}) =>
  page.goto(`/volumes/${volume}?${new URLSearchParams({ path, ...params }).toString()}`);

export async function choose(page: Page, menu: string | RegExp, item: string) {
  await page.getByRole('button', { name: menu, exact: true }).click();
  await page.getByRole('menuitem', { name: item }).click();
}

export async function downloadFrom(control: Locator) {
  const [file] = await Promise.all([control.page().waitForEvent('download'), control.click()]);
  const path = await file.path();
  return { name: file.suggestedFilename(), path, bytes: await readFile(path) };
}

/** What axe objects to. Its legacy mode spares a second page, which only frames would need. */
export async function violations(page: Page) {
  const results = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .analyze();
  return results.violations.map(({ id, nodes }) => `${id} at ${nodes[0]?.html ?? ''}`);
}
