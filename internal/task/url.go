package task

import (
	"cmp"
	"crypto/tls"
	"crypto/x509"
	"errors"
	"fmt"
	"net/url"
	"os"
	"strings"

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
	written, query := *address, address.Query()
	take := func(key string) string {
		defer query.Del(key)
		return query.Get(key)
	}
	authority, certificate, key := take("sslrootcert"), take("sslcert"), take("sslkey")
	address.RawQuery = query.Encode()
	options, err := redis.ParseURL(address.String())
	if err != nil {
		return nil, blameOption(written)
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

// blameOption names the first option of a URL that go-redis refuses, or else returns [errURL].
//
// It shows no value. A bare ? or / in a password would turn the rest of that into options, and
// so would a bare & in a password that is given as one. So it names none if an @ follows the
// host, and none after the first.
func blameOption(address url.URL) error {
	options := address.RawQuery
	try := func(option string) error {
		address.RawQuery = option
		_, err := redis.ParseURL(address.String())
		return err
	}
	if strings.Contains(options, "@") || try("") != nil {
		return errURL
	}
	for option := range strings.SplitSeq(options, "&") {
		name, _, _ := strings.Cut(option, "=")
		switch err := try(option); {
		case err == nil, name == "sslrootcert", name == "sslcert", name == "sslkey":
		case name == "password", name == "username":
			return fmt.Errorf("the Redis URL has the unknown option %q; write it as redis://user:password@host:6379/0", name)
		case strings.Contains(err.Error(), "unexpected option"):
			return fmt.Errorf("the Redis URL has the unknown option %q; remove it, or use one of go-redis, "+
				"such as db or read_timeout, or sslrootcert, sslcert or sslkey with rediss://", name)
		default:
			return fmt.Errorf("the option %q of the Redis URL has a value that cannot be read; "+
				"write a count as 3, a time as 5s, and a switch as true or false", name)
		}
	}
	return errURL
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
