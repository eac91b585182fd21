import { realpathSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Turbopack reads nothing outside its root, and in an installed package's working copy the packages are links. */
function folderWithPackages() {
  let folder = dirname(fileURLToPath(import.meta.url));
  const next = realpathSync(join(folder, 'node_modules/next'));
  while (relative(folder, next).startsWith('..')) folder = dirname(folder);
  return folder;
}

// Pages also get a content security policy, from proxy.ts, because it needs a fresh nonce each time.
const securityHeaders = {
  'X-Content-Type-Options': 'nosniff',
  'Referrer-Policy': 'same-origin',
  'Permissions-Policy': 'camera=(), microphone=(), geolocation=()',
  'Cross-Origin-Opener-Policy': 'same-origin',
  // Browsers ignore this over plain HTTP.
  'Strict-Transport-Security': 'max-age=31536000',
};

// Only while building: the standalone server does not read this file.
const standalone = process.env.SHEETWRIGHT_BUILD_STANDALONE && {
  output: 'standalone',
  outputFileTracingIncludes: {
    '/**': ['public/examples/**', ...(await (await import('./bin/thread-files.mjs')).threadFiles())],
  },
};

/** @type {import('next').NextConfig} */
export default {
  ...standalone,
  agentRules: false,
  poweredByHeader: false,
  devIndicators: false,
  // FusionAuth's SDKs send a trailing slash, and a redirect would break their requests from other sites.
  skipTrailingSlashRedirect: true,
  // Bundled, oidc-provider loses the class names it depends on, piscina its worker file, the SAML validator its
  // schemas, and the two that read certificates a polyfill that must load first.
  serverExternalPackages: [
    '@authenio/samlify-xmllint-wasm',
    'oidc-provider',
    'pg-boss',
    'piscina',
    'selfsigned',
    'simplewebauthn-server',
  ],
  // `npm test` checks the types; `npm start` need not wait for that.
  typescript: { ignoreBuildErrors: true },
  turbopack: { root: folderWithPackages() },
  experimental: {
    authInterrupts: true,
    // Loading every route would hold up a new process's first requests, which need only a few.
    preloadEntriesOnStart: false,
    serverActions: { bodySizeLimit: '5mb' },
  },
  rewrites: () => [
    // The type checker would pass over a folder whose name starts with a dot.
    { source: '/.well-known/:name', destination: '/api/well-known/:name' },
    // SpreadsheetWeb's addresses. Like its own server, Next matches these in any letter case.
    ...[
      '/:group(calculations)/:method',
      '/api/:group(calculations|applications|sites)/:method',
      '/api/:group(auth)/:method(gettoken)',
    ].map((source) => ({
      source,
      destination: '/api/spreadsheetweb/:group/:method',
    })),
  ],
  headers: () => [
    { source: '/:path*', headers: Object.entries(securityHeaders).map(([key, value]) => ({ key, value })) },
    // For a hosted form it depends on the app, so proxy.ts decides.
    { source: '/((?!a/).*)', headers: [{ key: 'X-Frame-Options', value: 'DENY' }] },
    {
      source: '/(api|connect|calculations)/:path*',
      headers: [
        {
          key: 'Content-Security-Policy',
          value: "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'",
        },
      ],
    },
    // SAML's POST binding is a page that submits itself.
    {
      source: '/api/federation/:workspace/signin/:id',
      headers: [
        {
          key: 'Content-Security-Policy',
          value: "default-src 'none'; script-src 'self'; style-src 'unsafe-inline'; frame-ancestors 'none'",
        },
      ],
    },
  ],
};
