import { expect, test } from 'vitest';
import { snippets } from './snippets';

const request = {
  origin: 'https://a.example',
  path: '/x',
  body: { inputs: { note: `it's "true"`, rush: true, size: null } },
};

test("an input's text stays text in each language", () => {
  expect(snippets.curl(request).replace(/\s+/g, ' ')).toContain(
    String.raw`-d '{ "inputs": { "note": "it'\''s \"true\"", "rush": true, "size": null } }'`,
  );
  expect(snippets.Python(request).replace(/\s+/g, ' ')).toContain(
    String.raw`"note": "it's \"true\"", "rush": True, "size": None`,
  );
});
