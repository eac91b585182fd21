export interface ApiRequest {
  origin: string;
  /** From the origin. */
  path: string;
  body: object;
}

const shellQuoted = (text: string): string => `'${text.replaceAll("'", String.raw`'\''`)}'`;

const indented = (body: object, by: string): string =>
  JSON.stringify(body, null, 2).replaceAll('\n', `\n${by}`);

/** JSON, but for the three words that Python spells its own way. */
const asPython = (json: string): string =>
  json.replace(
    /"(?:[^"\\]|\\.)*"|true|false|null/g,
    (token) => ({ true: 'True', false: 'False', null: 'None' })[token] ?? token,
  );

/** Whole programs, which take CLIENT_ID and CLIENT_SECRET from the environment. */
export const snippets = {
  curl: ({ origin, path, body }: ApiRequest) => `TOKEN=$(curl -s ${origin}/connect/token \\
  -u "$CLIENT_ID:$CLIENT_SECRET" \\
  -d grant_type=client_credentials \\
  | jq -r .access_token)

curl ${origin}${path} \\
  -H "Authorization: Bearer $TOKEN" \\
  -H "Content-Type: application/json" \\
  -d ${shellQuoted(indented(body, '  '))}`,

  JavaScript: ({ origin, path, body }: ApiRequest) => `const grant = await fetch('${origin}/connect/token', {
  method: 'POST',
  body: new URLSearchParams({
    grant_type: 'client_credentials',
    client_id: process.env.CLIENT_ID,
    client_secret: process.env.CLIENT_SECRET,
  }),
});
const { access_token } = await grant.json();

const answer = await fetch('${origin}${path}', {
  method: 'POST',
  headers: { Authorization: \`Bearer \${access_token}\`, 'Content-Type': 'application/json' },
  body: JSON.stringify(${indented(body, '  ')}),
});
console.log(JSON.stringify(await answer.json(), null, 2));`,

  Python: ({ origin, path, body }: ApiRequest) => `import os
import requests

token = requests.post(
    "${origin}/connect/token",
    auth=(os.environ["CLIENT_ID"], os.environ["CLIENT_SECRET"]),
    data={"grant_type": "client_credentials"},
).json()["access_token"]

answer = requests.post(
    "${origin}${path}",
    headers={"Authorization": f"Bearer {token}"},
    json=${asPython(indented(body, '    '))},
)
print(answer.json())`,
};

export type Language = keyof typeof snippets;

export const languages: Language[] = ['curl', 'JavaScript', 'Python'];
