package testkit

import (
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/x509"
	"crypto/x509/pkix"
	"encoding/pem"
	"net"
	"os"
	"path/filepath"
	"testing"
	"time"
)

// Certificates are the PEM files of a private authority, and of a certificate from it
// that serves a client, or a server at 127.0.0.1.
type Certificates struct{ Authority, Certificate, Key string }

// NewCertificates makes an authority that nothing else trusts.
func NewCertificates(tb testing.TB) Certificates {
	tb.Helper()
	folder := tb.TempDir()
	write := func(name, kind string, content []byte) string {
		path := filepath.Join(folder, name)
		must(tb, os.WriteFile(path, pem.EncodeToMemory(&pem.Block{Type: kind, Bytes: content}), 0o600))
		return path
	}
	newKey := func() *ecdsa.PrivateKey {
		key, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
		must(tb, err)
		return key
	}
	authorityKey, key := newKey(), newKey()
	authority := &x509.Certificate{
		Subject: pkix.Name{CommonName: "authority"}, IsCA: true, BasicConstraintsValid: true, KeyUsage: x509.KeyUsageCertSign,
	}
	sign := func(name string, certificate *x509.Certificate, key *ecdsa.PrivateKey) string {
		certificate.NotBefore, certificate.NotAfter = time.Now().Add(-time.Hour), time.Now().Add(time.Hour)
		signed, err := x509.CreateCertificate(rand.Reader, certificate, authority, key.Public(), authorityKey)
		must(tb, err)
		return write(name, "CERTIFICATE", signed)
	}
	holder := &x509.Certificate{Subject: pkix.Name{CommonName: "holder"}, IPAddresses: []net.IP{net.ParseIP(loopback)}}
	secret, err := x509.MarshalPKCS8PrivateKey(key)
	must(tb, err)
	return Certificates{
		Authority:   sign("ca.pem", authority, authorityKey),
		Certificate: sign("cert.pem", holder, key),
		Key:         write("key.pem", "PRIVATE KEY", secret),
	}
}
