import { expect, onTestFinished, test } from 'vitest';
import { newTenant } from '@/app/api/testing/tenant';
import { createExampleApp } from '@/lib/server/apps/create-example-app';
import { installedBuilds } from '@/lib/server/platform/pdf/convert-to-pdf';
import { LibreOffice } from '@/lib/server/platform/pdf/libre-office';
import { pdfPages, pdfText } from '@/lib/server/platform/pdf/testing/read-pdf';
import { exportWorkbook } from './excel/export-workbook';
import { buildDocx, fill, settings } from './testing/build-docx';
import { changeDraft, templateOf } from './testing/document-app';
import { pricingJob, pricingWorkbook } from './testing/pricing-workbook';

// LibreOffice takes seconds and most of a gigabyte to start, so all that needs it is in this file.

test('the insurance quote, with a page for each vehicle behind it, is one PDF', async () => {
  const tenant = await newTenant();
  const { app } = await createExampleApp(tenant.admin, 'car-insurance-quote');
  const card = buildDocx(['Card for {{vehicle_schedule.Vehicle}} {{ Sign }}'], {
    header: ['Holder: {{customer_name}}'],
  });
  const { document } = (await tenant.call('POST', `/apps/${app.id}/documents`, templateOf(card))).body;
  await changeDraft(tenant, app.id, ({ documents, prints }) => {
    documents.at(-1).repeatOver = 'vehicle_schedule';
    documents.at(-1).stubs[1].signature = { type: 'signHere' };
    prints[0].documents.push({ document: document.id });
  });

  const { body, headers } = await tenant.call('POST', `/apps/${app.id}/prints/quote/render`, {
    inputs: { customer_name: 'R&D <ü>' },
  });
  expect(headers.get('content-type'), body.detail).toBe('application/pdf');
  expect(headers.get('content-disposition')).toContain("UTF-8''Quote%20for%20R%26D%20-%C3%BC-.pdf");
  const [letter, ...cards] = await pdfPages(body);
  for (const words of [
    'Dear R&D <ü>,',
    '$1,567.73',
    '2019 Subaru Forester $324.69 $326.92 $36.00 $687.61',
    'State tax $30.74',
    'Page 1 of 1',
  ]) {
    expect(letter).toContain(words);
  }
  expect(letter).not.toContain('{{');
  expect(cards).toEqual(
    ['2022 Honda Accord', '2019 Subaru Forester'].map(
      (vehicle) => `Holder: R&D <ü> Card for ${vehicle} {{Sign}}`,
    ),
  );

  const single = await tenant.call('POST', `/apps/${app.id}/documents/quote-letter/render`, {
    stubs: { customer_name: 'Grace' },
    format: 'pdf',
  });
  expect(await pdfText(single.body)).toContain('Dear Grace,');
});

test('the first choice of this machine converts one file after another, with no other to fall back on', async () => {
  const office = new LibreOffice(installedBuilds().slice(0, 1));
  onTestFinished(() => office.close());
  for (const word of ['One', 'Two', 'Three'])
    expect(
      await pdfText(
        await office.convert('ours', { bytes: buildDocx([word]), from: 'docx', to: 'pdf' }, 100_000),
      ),
    ).toBe(word);
});

test('LibreOffice opens an export with the same numbers and its chart, and a joined Word file', async () => {
  // The `soffice` of a machine may have no Calc.
  const office = new LibreOffice(['webAssembly']);
  onTestFinished(() => office.close());
  const open = async (bytes, from) => office.convert('ours', { bytes, from, to: 'pdf' }, 100_000);

  for (const keepsFormulas of [false, true]) {
    const text = await pdfText(
      await open(
        exportWorkbook({ bytes: pricingWorkbook, job: { ...pricingJob, keepsFormulas } }, settings),
        'xlsx',
      ),
    );
    for (const words of ['=R&D <ü>', '309.00', '386.25', '175.4811', '#DIV/0!', 'Our chart'])
      expect(text).toContain(words);
  }
  const joined = await fill([
    [buildDocx(['One'], { header: ['Top'] })],
    [buildDocx(['Two'], { accent: '#000000' })],
  ]);
  expect(await pdfPages(await open(joined, 'docx'))).toEqual(['Top One', 'Two']);
});
