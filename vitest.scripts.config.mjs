import { defineConfig } from 'vitest/config';
import tests from './vitest.config.mjs';

// Scripts that write committed files. They use the tests' database and builders, and `npm test` never runs them.
const integration = tests.test.projects.find(({ test }) => test.name === 'integration');

export default defineConfig({
  ...integration,
  test: { ...integration.test, name: 'scripts', include: ['{app,db}/**/testing/*.script.ts'] },
});
