import type { Locator } from '@playwright/test';
import { expect, test } from '../fixtures';

/** The signs of a line of text as they stand on the screen, from left to right, without spaces. */
const asDrawn = (target: Locator) =>
  target.evaluate((element) => {
    const signs: [number, string][] = [];
    const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    for (let node; (node = walker.nextNode());) {
      for (const { index, 0: sign } of node.data.matchAll(/[^\s\p{Cf}]/gu)) {
        const range = new Range();
        range.setStart(node, index);
        range.setEnd(node, index + 1);
        signs.push([range.getBoundingClientRect().x, sign]);
      }
    }
    return signs
      .sort(([a], [b]) => a - b)
      .map(([, sign]) => sign)
      .join('');
  });

const PAGE = `<>
  <R.FileUpload maxSize={1} />
  <R.DataTable columns={[{ key: 'id' }]} rows={Array.from({ length: 13 }, (_, id) => ({ id }))} pageSize={5} />
  <R.Carousel>{['One', 'Two']}</R.Carousel>
</>`;
const FILE = { name: '2024 report (1).pdf', mimeType: 'application/pdf', buffer: Buffer.alloc(9) };

test('in Hebrew, a Latin file name stays whole, and a range reads from the right', async ({ page, mount }) => {
  await mount(PAGE, 'dir="rtl" locale="he" words={he}', `import { he } from 'rolewind/locales/he';`);
  await page.locator('[type=file]').setInputFiles(FILE);
  expect(await asDrawn(page.getByText('report'))).toMatch(/2024report\(1\)\.pdfץבוקה$/);
  expect(await asDrawn(page.getByText('מתוך 13'))).toBe('13ךותמ5דע1');
});

test('counts in English keep their order on a right-to-left page', async ({ page, mount }) => {
  await mount(PAGE, 'dir="rtl"');
  expect.soft(await asDrawn(page.getByText('of 13'))).toBe('1–5of13');
  expect.soft(await asDrawn(page.getByText('1 of 2'))).toBe('1of2');
});
