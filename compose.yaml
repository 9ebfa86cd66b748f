# Napor with PostgreSQL. Put NAPOR_DB_PASSWORD and NAPOR_ADMIN_PASSWORD in a file .env beside this one.
services:
  portal:
    build: .
    restart: unless-stopped
    init: true
    stop_grace_period: 1m
    depends_on:
      database:
        condition: service_healthy
    ports:
      # For a TLS proxy on this machine; see docs/operations.md.
      - 127.0.0.1:8080:8080
    environment:
      NAPOR_DB_URL: jdbc:postgresql://database:5432/napor
      NAPOR_DB_USER: napor
      NAPOR_DB_PASSWORD: ${NAPOR_DB_PASSWORD:?set it in .env}
      NAPOR_ADMIN_PASSWORD: ${NAPOR_ADMIN_PASSWORD:?set it in .env}
      # The proxy tells the client's address. Take these out if the port is ever published to more than the proxy.
      QUARKUS_HTTP_PROXY_PROXY_ADDRESS_FORWARDING: "true"
      QUARKUS_HTTP_PROXY_ALLOW_X_FORWARDED: "true"
    volumes:
      # Holds the backups.
      - portal:/var/lib/napor

  database:
    image: postgres:17
    restart: unless-stopped
    stop_grace_period: 1m
    shm_size: 256mb
    environment:
      POSTGRES_USER: napor
      POSTGRES_PASSWORD: ${NAPOR_DB_PASSWORD:?set it in .env}
      POSTGRES_INITDB_ARGS: --data-checksums
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=napor]
      interval: 5s
      start_period: 1m
    volumes:
      - database:/var/lib/postgresql/data

volumes:
  portal:
  database:
