# Stands in for redis:7, as far as docker-compose.yml uses it. Debian 12 has Redis 7.0.

ARG BASE
FROM $BASE
RUN apt-get update \
    && apt-get install -y --no-install-recommends redis-server \
    && rm -rf /var/lib/apt/lists/*
USER redis
WORKDIR /var/lib/redis
CMD ["redis-server"]
