package task

import (
	"cmp"
	"crypto/tls"
	"crypto/x509"
	"errors"
	"fmt"
	"io"
	"net/url"
	"os"
	"syscall"

	"github.com/redis/go-redis/v9"
)

// errURL stands for the errors of the parsers, whose text may quote the password.
var errURL = errors.New("the Redis URL cannot be read; write it as redis://user:password@host:6379/0, " +
	"rediss://... for TLS, or unix:///path, with any of @/?#% in the password percent-encoded")

// parseURL reads a URL as go-redis does: asynq would drop the user name and refuse a
// socket. go-redis has no way to name certificates, so the keys of Postgres serve.
func parseURL(text string) (*redis.Options, error) {
	address, err := url.Parse(text)
	if err != nil || address.Fragment != "" {
		return nil, errURL
	}
	query := address.Query()
	take := func(key string) string {
		defer query.Del(key)
		return query.Get(key)
	}
	authority, certificate, key := take("sslrootcert"), take("sslcert"), take("sslkey")
	address.RawQuery = query.Encode()
	options, err := redis.ParseURL(address.String())
	if err != nil {
		return nil, errURL
	}
	options.DisableIdentity = true // an ACL would have to allow CLIENT for it
	if authority+certificate+key == "" {
		return options, nil
	}
	if options.TLSConfig == nil {
		return nil, errors.New("the Redis URL names a certificate but does not use TLS; start it with rediss://")
	}
	return options, errors.Join(trust(options.TLSConfig, authority), identify(options.TLSConfig, certificate, key))
}

// trust accepts only servers that the authorities in a file have certified.
func trust(config *tls.Config, file string) error {
	if file == "" {
		return nil
	}
	text, err := os.ReadFile(file)
	if err != nil {
		return fmt.Errorf("cannot read sslrootcert of the Redis URL: %w", err)
	}
	if config.RootCAs = x509.NewCertPool(); !config.RootCAs.AppendCertsFromPEM(text) {
		return fmt.Errorf("%s holds no certificate; sslrootcert in the Redis URL must name a PEM file", file)
	}
	return nil
}

// identify shows a certificate to servers that ask for one. Its key may be in the same file.
func identify(config *tls.Config, certificate, key string) error {
	if certificate+key == "" {
		return nil
	}
	pair, err := tls.LoadX509KeyPair(certificate, cmp.Or(key, certificate))
	if err != nil {
		return fmt.Errorf("cannot read sslcert and sslkey of the Redis URL, which must name PEM files: %w", err)
	}
	config.Certificates = []tls.Certificate{pair}
	return nil
}

// explain adds the likely cure to a failure to connect.
func explain(err error, secure bool) error {
	_, untrusted := errors.AsType[*tls.CertificateVerificationError](err)
	hungUp := errors.Is(err, io.EOF) || errors.Is(err, syscall.ECONNRESET) || errors.Is(err, syscall.EPIPE)
	cause := "cannot reach Redis; check its URL and that the server runs"
	switch {
	case redis.IsAuthError(err):
		cause = "cannot log in to Redis; check the user and password in its URL"
	case redis.IsPermissionError(err), redis.HasErrorPrefix(err, "The user executing the script"):
		cause = "the Redis user lacks a right; grant the ACL in docs/deployment.md"
	case untrusted:
		cause = "cannot trust the certificate of Redis; add ?sslrootcert=FILE of its authority to the URL, " +
			"and use a host name that the certificate lists"
	case secure && !errors.Is(err, syscall.ECONNREFUSED):
		cause = "cannot reach Redis over TLS; check its URL, that the port has TLS, " +
			"and whether the server asks for a client certificate (sslcert and sslkey in the URL)"
	case hungUp:
		cause = "the Redis server hung up; if it uses TLS, start its URL with rediss://"
	}
	return fmt.Errorf("%s: %w", cause, err)
}
