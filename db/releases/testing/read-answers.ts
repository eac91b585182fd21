/** What the API says of the stored data, by path. A later release may add to these answers, and change none. */
export async function readAnswers(call, { orders, quotesId }) {
  const [app, record] = [`/apps/${orders.id}`, `/apps/${orders.id}/records/${orders.recordId}`];
  const paths = [
    ...['', '/definition', '/versions', '/documents', '/secrets', '/records'].map((part) => app + part),
    ...['', '?version=1', '/versions'].map((part) => record + part),
    ...[`/apps/${quotesId}/definition`, `/apps/${quotesId}/records`],
    ...['/users', '/subscriptions', '/custom-providers', '/audit'],
  ];
  const answers = {};
  for (const path of paths) answers[path] = await call('GET', path);
  return answers;
}
