# Stands in for postgres:17, as far as docker-compose.yml uses it. Debian 13 has Postgres 17.
# The account's number, the locale and the data folder are those of the official image.

ARG BASE
FROM $BASE
RUN groupadd --gid 999 postgres \
    && useradd --system --uid 999 --gid 999 --home-dir /var/lib/postgresql postgres \
    && mkdir -p /etc/postgresql-common/createcluster.d \
    && echo 'create_main_cluster = false' >/etc/postgresql-common/createcluster.d/none.conf \
    && apt-get update \
    && apt-get install -y --no-install-recommends locales postgresql-17 \
    && rm -rf /var/lib/apt/lists/* \
    && localedef --inputfile en_US --charmap UTF-8 en_US.UTF-8 \
    && install -d -o postgres -g postgres -m 700 /var/lib/postgresql/data
COPY postgres-entrypoint /usr/local/bin/
ENV PATH=/usr/lib/postgresql/17/bin:$PATH PGDATA=/var/lib/postgresql/data LANG=en_US.utf8
USER postgres
# The fast shutdown, which does not wait for clients.
STOPSIGNAL SIGINT
ENTRYPOINT ["postgres-entrypoint"]
CMD ["postgres"]
