# Laid over docker-compose.yml for the trial, so that nothing leaves the fleet's network.
# Docker passes a name that it does not know, such as that of a stopped service, to an outside
# resolver, and older releases do so even for an internal network. Here that resolver is the
# container's own loopback address, where nothing listens.

x-private: &private
  dns: 127.0.0.1
  dns_search: .

services:
  postgres: *private
  redis: *private
  worker: *private
  web: *private

networks:
  default:
    internal: true
