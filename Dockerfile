# An rdu worker. It has no servers of its own: set RDU_DATABASE_URL and RDU_REDIS_URL.

FROM golang:1.26-bookworm AS build
RUN apt-get update && apt-get install -y --no-install-recommends libflint-dev
WORKDIR /src
COPY go.mod go.sum ./
RUN go mod download
COPY . .
RUN go build -trimpath -o /rdu ./cmd/rdu

FROM debian:bookworm-slim
RUN apt-get update \
    && apt-get install -y --no-install-recommends ca-certificates libflint17 tzdata \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --create-home rdu
COPY --from=build /rdu /usr/local/bin/rdu
USER rdu
ENTRYPOINT ["rdu"]
CMD ["worker"]
