# rdu, by default as a worker. It has no servers of its own: set RDU_DATABASE_URL and RDU_REDIS_URL.

# The two must be of one release of Debian.
ARG GO_IMAGE=golang:1.26-bookworm
ARG DEBIAN_IMAGE=debian:bookworm-slim

FROM $GO_IMAGE AS build
# The package of FLINT's library has another name in each release.
RUN apt-get update \
    && apt-get install -y --no-install-recommends libflint-dev \
    && dpkg-query --search "$(realpath "$(gcc -print-file-name=libflint.so)")" | cut -d: -f1 | grep flint >/flint-package
WORKDIR /src
COPY go.mod go.sum ./
RUN go mod download
COPY . .
RUN go build -trimpath -o /rdu ./cmd/rdu

FROM $DEBIAN_IMAGE
COPY --from=build /flint-package /tmp/
RUN apt-get update \
    && apt-get install -y --no-install-recommends ca-certificates "$(cat /tmp/flint-package)" tzdata \
    && rm -rf /var/lib/apt/lists/* /tmp/flint-package \
    && useradd --create-home rdu
COPY --from=build /rdu /usr/local/bin/rdu
USER rdu
ENTRYPOINT ["rdu"]
CMD ["worker"]
