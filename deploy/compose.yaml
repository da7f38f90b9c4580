# Put DATABASE_PASSWORD (letters and digits), PORTAL_URL and PUBLIC_URL into deploy/.env.
# Portal and app are published on loopback, for an HTTPS proxy on the host.

name: befund

services:
  befund:
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    environment:
      BEFUND_DATABASE: postgres://befund:${DATABASE_PASSWORD:?}@database/befund
      BEFUND_PORTAL_URL: ${PORTAL_URL:?}
      BEFUND_PUBLIC_URL: ${PUBLIC_URL:?}
      BEFUND_CENTRE_PROXIES: "1"
    ports:
      - 127.0.0.1:7400:7400
      - 127.0.0.1:7401:7401
      - 7402:7402
    volumes:
      - data:/data
    depends_on:
      database:
        condition: service_healthy
    stop_grace_period: 30s
    restart: unless-stopped

  database:
    image: postgres:18
    environment:
      POSTGRES_USER: befund
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:?}
    volumes:
      - database:/var/lib/postgresql
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, befund]
      interval: 5s
    restart: unless-stopped

volumes:
  data:
  database:
