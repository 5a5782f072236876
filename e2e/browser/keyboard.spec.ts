import type { Locator } from '@playwright/test';
import { createVolume, expect, output, test } from '../support/browser';
import { button, contents, entry } from './actions';

async function tabTo(target: Locator) {
  await expect(target).toBeVisible();
  const handle = await target.elementHandle();
  const isFocused = () => handle.evaluate((element) => element === document.activeElement);
  for (let presses = 0; presses < 40 && !(await isFocused()); presses++) await target.page().keyboard.press('Tab');
  await expect(target).toBeFocused();
  await expect(target).toHaveCSS('outline-style', 'solid');
}

test('the main job is done by keyboard alone, and the focus is never lost', async ({ page, engine }) => {
  const volume = await createVolume(engine, { 'a.txt': 'first', 'b.txt': 'second' });
  const { keyboard } = page;
  const open = async (target: Locator) => {
    await tabTo(target);
    await keyboard.press('Enter');
  };
  const focused = page.locator(':focus');

  await page.goto(`/volumes?q=${volume}`);
  await open(page.getByRole('link', { name: 'Skip to content' }));
  await open(page.getByRole('link', { name: volume }));
  await open(button(page, 'Download volume'));
  const downloading = page.waitForEvent('download');
  await open(button(page, 'Download .tar.gz'));
  expect(await output(['tar', '-xzOf', await (await downloading).path(), './b.txt'])).toBe('second');
  await expect(button(page, 'Download volume')).toBeFocused();

  // A dialog returns the focus to its menu's button, or, if that row has gone, to the next row.
  const askToDelete = async () => {
    await open(button(page, 'Actions for a.txt'));
    await expect(focused).toHaveText('Rename or move…');
    await keyboard.press('End');
    await expect(focused).toHaveText('Delete…');
    await keyboard.press('Enter');
    await tabTo(button(page, 'Delete'));
  };
  await askToDelete();
  await keyboard.press('Escape');
  await expect(button(page, 'Actions for a.txt')).toBeFocused();
  await askToDelete();
  await keyboard.press('Enter');
  await expect(page.getByText('1 item')).toBeVisible();
  await expect(focused).toContainText('b.txt');

  await open(entry(page, 'b.txt'));
  await expect(contents(page)).toHaveText('second');
  await open(button(page, 'Edit'));
  await expect(page.getByRole('textbox', { name: 'Editor' })).toBeFocused();
  await keyboard.press('Escape');
  await expect(button(page, 'Edit')).toBeFocused();

  await keyboard.press('Control+k');
  await expect(page.getByRole('combobox', { name: 'Jump to' })).toBeFocused();
  await keyboard.type('shop_back');
  await keyboard.press('Enter');
  await open(page.getByRole('table', { name: 'Members' }).getByRole('link', { name: 'shop-db-1' }));
  await expect(page.getByRole('heading', { name: 'shop-db-1' })).toBeVisible();
});
