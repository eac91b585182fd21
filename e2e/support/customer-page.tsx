import { FusionAuthProvider, useFusionAuth } from '@fusionauth/react-sdk';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';

// A customer's own front end, on FusionAuth's SDK as it comes.

const { serverUrl, clientId } = JSON.parse(document.body.dataset.settings);

function Shop() {
  const { isLoggedIn, userInfo, startLogin, startLogout, refreshToken } = useFusionAuth();
  const [said, setSaid] = useState('');
  async function calculate() {
    const answer = await fetch(`${serverUrl}/api/v1/apps/${clientId}/calculate`, {
      method: 'POST',
      credentials: 'include',
      headers: { 'content-type': 'application/json' },
      body: '{}',
    });
    setSaid(answer.ok ? (await answer.json()).outputs.monthly_payment.text : `Refused: ${answer.status}`);
  }
  const buttons = {
    'Log in': () => startLogin(),
    Refresh: async () => setSaid(`Refreshed: ${(await refreshToken()).status}`),
    Calculate: calculate,
    'Log out': () => startLogout(),
  };
  return (
    <main>
      <h1>{isLoggedIn ? `Hello ${userInfo?.email}` : 'Hello stranger'}</h1>
      {Object.entries(buttons).map(([label, press]) => (
        <button key={label} type="button" onClick={press}>
          {label}
        </button>
      ))}
      <output>{said}</output>
    </main>
  );
}

createRoot(document.querySelector('div')).render(
  <FusionAuthProvider
    {...{ serverUrl, clientId }}
    redirectUri={`${location.origin}/`}
    scope="openid email offline_access quotes"
    shouldAutoFetchUserInfo
  >
    <Shop />
  </FusionAuthProvider>,
);
