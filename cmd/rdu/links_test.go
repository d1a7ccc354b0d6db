package main

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

func TestLinksInTheManualResolve(t *testing.T) {
	t.Parallel()
	const readme = "../../README.md"
	pages, err := filepath.Glob("../../docs/*.md")
	if err != nil || len(pages) == 0 {
		t.Fatalf("found no pages: %v", err)
	}
	for _, page := range pages {
		wantWords(t, readPage(t, readme), "(docs/"+filepath.Base(page)+")")
	}
	for _, page := range append(pages, readme) {
		for _, link := range linksIn(readPage(t, page)) {
			file, anchor, anchored := strings.Cut(link, "#")
			target := page
			if file != "" {
				target = filepath.Join(filepath.Dir(page), file)
			}
			if _, err := os.Stat(target); err != nil {
				t.Errorf("%s links to %s: %v", page, link, err)
			} else if anchored && !slices.Contains(anchorsIn(readPage(t, target)), anchor) {
				t.Errorf("%s links to %s, but there is no such heading", page, link)
			}
		}
	}
}

var codeBlock = regexp.MustCompile("(?ms)^```.*?^```")

// linksIn returns the targets of a page's links and images, other than those on the web.
func linksIn(page string) (links []string) {
	prose := regexp.MustCompile("`[^`]*`").ReplaceAllString(codeBlock.ReplaceAllString(page, ""), "")
	for _, match := range regexp.MustCompile(`(?:\]\(|src=")([^)"]+)`).FindAllStringSubmatch(prose, -1) {
		if !strings.Contains(match[1], "://") {
			links = append(links, match[1])
		}
	}
	return links
}

// anchorsIn returns the anchors that GitHub gives to a page's headings.
func anchorsIn(page string) (anchors []string) {
	for _, heading := range regexp.MustCompile(`(?m)^#+ (.*)`).FindAllStringSubmatch(codeBlock.ReplaceAllString(page, ""), -1) {
		words := regexp.MustCompile(`[^\pL\pN _-]`).ReplaceAllString(strings.ToLower(heading[1]), "")
		anchors = append(anchors, strings.ReplaceAll(words, " ", "-"))
	}
	return anchors
}

func TestLinksAndAnchorsAreFoundOutsideCode(t *testing.T) {
	t.Parallel()
	const page = "## What `right` means?\n[`a`](a.md#b) `x[1](2)` [c](https://example.org) <img src=\"d.png\">\n" +
		"```\n# e [f](g)\n```\n"
	got := append(linksIn(page), anchorsIn(page)...)
	if want := []string{"a.md#b", "d.png", "what-right-means"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
