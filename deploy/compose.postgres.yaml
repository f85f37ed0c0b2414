# Adds PostgreSQL to compose.yaml. The password goes into an address, so use letters and digits.
services:
  hotdrop:
    environment:
      DATABASE_URL: postgres://hotdrop:${POSTGRES_PASSWORD:?Set it in .env}@postgres/hotdrop
    depends_on:
      postgres:
        condition: service_healthy

  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: hotdrop
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set it in .env}
    healthcheck:
      # Over TCP, since the first start answers on its socket before it is ready.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=hotdrop]
      interval: 5s
      retries: 12
    volumes:
      - postgres:/var/lib/postgresql/data

volumes:
  postgres:
