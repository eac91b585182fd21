# A web process and a worker on Postgres. Put SHEETWRIGHT_SECRET and DATABASE_PASSWORD in .env; see docs/running.md.
x-sheetwright: &sheetwright
  image: sheetwright
  init: true
  restart: unless-stopped
  stop_grace_period: 40s
  env_file: .env
  environment:
    DATABASE_URL: postgres://sheetwright:${DATABASE_PASSWORD:?Set it in .env}@database/sheetwright
    SHEETWRIGHT_SECRET: ${SHEETWRIGHT_SECRET:?Set it in .env}
  depends_on:
    database:
      condition: service_healthy

services:
  web:
    <<: *sheetwright
    build: .
    ports: ["127.0.0.1:3000:3000"]
    healthcheck:
      test:
        [
          CMD,
          node,
          -e,
          "fetch('http://127.0.0.1:3000/api/health').then(({ ok }) => process.exit(ok ? 0 : 1))",
        ]
      start_period: 60s
  worker:
    <<: *sheetwright
    pull_policy: never
    command: [worker]
  database:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD}
    configs:
      - source: owner
        target: /docker-entrypoint-initdb.d/owner.sql
    volumes: ["database:/var/lib/postgresql"]
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1]
      interval: 2s
      retries: 30

configs:
  owner:
    content: |
      create role sheetwright login password '${DATABASE_PASSWORD}';
      create database sheetwright owner sheetwright;
      alter role postgres password null;

volumes:
  database:
