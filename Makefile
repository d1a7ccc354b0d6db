GOLANGCI_LINT_VERSION := v2.15.0
GOLANGCI_LINT := bin/golangci-lint-$(GOLANGCI_LINT_VERSION)/golangci-lint

# FLINT is reached through cgo.
export CGO_ENABLED := 1

.PHONY: build run test lint linter bench bench-queue package packages test-packages clean

# Leaves bin/rdu.
build: packages
	go build -o bin/rdu ./cmd/rdu

# Sends the examples through Redis and Postgres, and prints the results.
run: build
	bin/rdu run examples

# Runs every test, on servers that the tests start. Try TESTFLAGS=-race.
test: test-packages
	go test $(TESTFLAGS) ./...

lint: packages linter
	go vet ./...
	$(GOLANGCI_LINT) run ./...

linter: $(GOLANGCI_LINT)

# Times the engine, beside Singular if that is installed. Try BENCHFLAGS=my-systems.jsonl.
bench: packages
	go run ./bench/solve $(BENCHFLAGS)

# Measures the queue, on servers of its own. Try BENCHFLAGS='-systems 10000'.
bench-queue: build
	go run ./bench/queue -rdu bin/rdu $(BENCHFLAGS)

# Leaves a Debian package in dist/.
package:
	@scripts/install-packages --deb
	packaging/build-deb

# Installs the system packages that are missing.
packages:
	@scripts/install-packages

# Likewise, with Singular and Chromium, in which the tests load what rdu writes for them.
test-packages:
	@scripts/install-packages --tests

# Without debugging information it builds sooner.
$(GOLANGCI_LINT):
	GOBIN="$(CURDIR)/$(@D)" go install -gcflags=all=-dwarf=false -ldflags='-s -w' \
		github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(GOLANGCI_LINT_VERSION)

clean:
	rm -rf bin dist
