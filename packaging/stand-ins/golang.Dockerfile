# Stands in for golang:1.26-bookworm, with the host's Go. A host that reaches no image registry
# may reach modules only through settings of its own, so the image has those that rdu needs.

ARG BASE
FROM $BASE
RUN apt-get update \
    && apt-get install -y --no-install-recommends gcc libc6-dev \
    && rm -rf /var/lib/apt/lists/*
COPY go /usr/local/go
COPY modules/cache/download /usr/local/share/go-modules
ENV PATH=/usr/local/go/bin:$PATH GOTOOLCHAIN=local GOPROXY=file:///usr/local/share/go-modules
