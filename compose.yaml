# Put POSTGRES_PASSWORD, APP_URL, BETTER_AUTH_SECRET, CRON_SECRET and your keys in .env. See docs/self-hosting.md.
x-app: &app
  env_file: .env
  environment:
    DATABASE_URL: postgres://app:${POSTGRES_PASSWORD:?Set it in .env}@postgres/app

services:
  postgres:
    image: postgres:18
    restart: unless-stopped
    environment: { POSTGRES_USER: app, POSTGRES_PASSWORD: "${POSTGRES_PASSWORD}" }
    volumes: ["postgres:/var/lib/postgresql"]
    healthcheck: { test: ["CMD", "pg_isready", "-h", "127.0.0.1", "-U", "app"], interval: 2s, retries: 30 }

  migrate:
    <<: *app
    build: { context: ., target: tools }
    command: npm run db:migrate
    depends_on: { postgres: { condition: service_healthy } }

  web:
    <<: *app
    build: .
    restart: unless-stopped
    # For a reverse proxy on this machine, which ends TLS.
    ports: ["127.0.0.1:3000:3000"]
    depends_on: { migrate: { condition: service_completed_successfully } }

  worker:
    <<: *app
    build: { context: ., target: tools }
    restart: unless-stopped
    depends_on: { migrate: { condition: service_completed_successfully } }

volumes:
  postgres:
