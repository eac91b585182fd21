import { escapeHtml } from '@/lib/format/escape-html';

/** A page that has the browser post these fields to another site. Its script is a file, as our policy demands. */
export function postingPage(action: string, fields: Record<string, string | undefined>): Response {
  const inputs = Object.entries(fields).flatMap(([name, value]) =>
    value === undefined
      ? []
      : `<input type="hidden" name="${escapeHtml(name)}" value="${escapeHtml(value)}">`,
  );
  const host = escapeHtml(new URL(action).host);
  const html = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${host}</title>
<form method="post" action="${escapeHtml(action)}" style="margin-top: 20vh; text-align: center">
${inputs.join('\n')}
<button>${host} →</button>
</form>
<script src="/submit-form.js"></script>
</html>`;
  return new Response(html, {
    headers: { 'content-type': 'text/html; charset=utf-8', 'cache-control': 'no-store' },
  });
}
