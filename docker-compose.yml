# Postgres, Redis and workers: docker compose up --detach --scale worker=4
# See docs/fleet.md.

services:
  postgres:
    image: postgres:17
    restart: unless-stopped
    command: [postgres, -c, max_connections=500, -c, jit=off]
    shm_size: 256m
    environment:
      POSTGRES_USER: rdu
      POSTGRES_PASSWORD: ${RDU_PASSWORD:-rdu}
    ports:
      - 127.0.0.1:${RDU_POSTGRES_PORT:-5432}:5432
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      # Over TCP: the image's set-up runs a temporary server on the socket.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, rdu]
      interval: 2s
      retries: 30

  redis:
    image: redis:7
    restart: unless-stopped
    # Nothing is saved: the queue is rebuilt from Postgres.
    command: [redis-server, --save, "", --maxmemory-policy, noeviction, --requirepass, "${RDU_PASSWORD:-rdu}"]
    environment:
      REDISCLI_AUTH: ${RDU_PASSWORD:-rdu}
    ports:
      - 127.0.0.1:${RDU_REDIS_PORT:-6379}:6379
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 2s
      retries: 30

  worker:
    build: .
    restart: unless-stopped
    command: [worker, --concurrency, "${RDU_CONCURRENCY:-1}", --metrics, ":9090"]
    stop_grace_period: 20s # a worker tries for 10 s to store its results
    expose: ["9090"]
    healthcheck:
      # The image has bash, and no HTTP client.
      test:
        - CMD
        - bash
        - -c
        - exec 3<>/dev/tcp/127.0.0.1/9090 && printf 'GET /healthz HTTP/1.0\r\n\r\n' >&3 && grep -q '^HTTP/1.. 200' <&3
      interval: 10s
      timeout: 5s
    environment:
      RDU_DATABASE_URL: postgres://rdu:${RDU_PASSWORD:-rdu}@postgres/rdu
      RDU_REDIS_URL: redis://:${RDU_PASSWORD:-rdu}@redis:6379
    depends_on:
      postgres:
        condition: service_healthy
      redis:
        condition: service_healthy

volumes:
  postgres:
