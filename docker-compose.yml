services:
  pressmark:
    build: .
    init: true
    stop_grace_period: 30s
    restart: unless-stopped
    environment:
      # The password is given apart, so that it may hold any character.
      DATABASE_URL: postgres://pressmark@postgres:5432/pressmark
      PGPASSWORD: ${POSTGRES_PASSWORD:?Choose a password and put it in .env as POSTGRES_PASSWORD}
      PRESSMARK_BASE_URL: ${PRESSMARK_BASE_URL:-}
      PRESSMARK_PROXIES: ${PRESSMARK_PROXIES:-}
      PRESSMARK_LOG: ${PRESSMARK_LOG:-}
      PRESSMARK_MAX_SECONDS: ${PRESSMARK_MAX_SECONDS:-}
      PRESSMARK_MAX_REQUESTS_PER_MINUTE: ${PRESSMARK_MAX_REQUESTS_PER_MINUTE:-}
      PRESSMARK_MAX_UPLOAD_MB: ${PRESSMARK_MAX_UPLOAD_MB:-}
      PRESSMARK_S3_ENDPOINT: ${PRESSMARK_S3_ENDPOINT:-}
      PRESSMARK_S3_REGION: ${PRESSMARK_S3_REGION:-}
      PRESSMARK_S3_ACCESS_KEY_ID: ${PRESSMARK_S3_ACCESS_KEY_ID:-}
      PRESSMARK_S3_SECRET_ACCESS_KEY: ${PRESSMARK_S3_SECRET_ACCESS_KEY:-}
      PRESSMARK_NAME: ${PRESSMARK_NAME:-}
      PRESSMARK_OAI_EMAIL: ${PRESSMARK_OAI_EMAIL:-}
      PRESSMARK_OAI_IDENTIFIER: ${PRESSMARK_OAI_IDENTIFIER:-}
      PRESSMARK_OAI_PAGE_SIZE: ${PRESSMARK_OAI_PAGE_SIZE:-}
      PRESSMARK_CORS_ORIGINS: ${PRESSMARK_CORS_ORIGINS:-}
    ports:
      - 127.0.0.1:4000:4000
    volumes:
      - files:/data
    depends_on:
      postgres:
        condition: service_healthy

  postgres:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: pressmark
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Choose a password and put it in .env as POSTGRES_PASSWORD}
    volumes:
      - database:/var/lib/postgresql
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=pressmark]
      interval: 3s
      retries: 20

volumes:
  database:
  files:
