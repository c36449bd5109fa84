package main

import (
	"context"
	"flag"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/chromedp"
)

var (
	built    = flag.String("site", "", "test the site in this `folder`, instead of building one")
	pictures = flag.String("pictures", "", "write screenshots into this `folder`")
	patience = flag.Duration("patience", 90*time.Second, "how long to wait for what a page is to show")
)

// A webSpace serves a built site on loopback, from a sub-folder and with no help: no compression, and no type for
// the program.
type webSpace struct {
	folder, address string
}

func findChromium() string {
	for _, name := range []string{"chromium", "chromium-browser", "google-chrome"} {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	return ""
}

func newWebSpace(t testing.TB) webSpace {
	_, noNpm := exec.LookPath("npm")
	if findChromium() == "" || noNpm != nil || testing.Short() {
		t.Skip("this needs Chromium and npm, and is not short")
	}
	folder := *built
	if folder == "" {
		folder = t.TempDir()
		must(t, build(folder))
	}
	return serve(t, folder, asPlainText)
}

func asPlainText(header http.Header) { header.Set("Content-Type", "text/plain") }

// serve lets describe set the program's headers.
func serve(t testing.TB, folder string, describe func(http.Header)) webSpace {
	const subFolder = "/~teacher/logic one/"
	files := http.StripPrefix(subFolder, http.FileServer(http.Dir(folder)))
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if filepath.Base(r.URL.Path) == programFile {
			describe(w.Header())
		}
		files.ServeHTTP(w, r)
	}))
	t.Cleanup(server.Close)
	return webSpace{folder, server.URL + "/~teacher/logic%20one/"}
}

// A profile is a Chromium of its own that has never been used.
type profile struct {
	t         testing.TB
	ctx       context.Context
	downloads string
}

func newProfile(t testing.TB, more ...chromedp.ExecAllocatorOption) profile {
	options := slices.Concat(chromedp.DefaultExecAllocatorOptions[:], more, []chromedp.ExecAllocatorOption{
		chromedp.ExecPath(findChromium()), chromedp.DisableGPU, chromedp.Flag("disable-quic", true),
		chromedp.Flag("disable-component-update", true), chromedp.Flag("no-sandbox", os.Geteuid() == 0),
	})
	allocator, stopAllocator := chromedp.NewExecAllocator(context.Background(), options...)
	t.Cleanup(stopAllocator)
	ctx, stop := chromedp.NewContext(allocator)
	t.Cleanup(stop)
	must(t, chromedp.Do(ctx))
	return profile{ctx: ctx}.lentTo(t)
}

// lentTo returns the profile with an empty folder for downloads.
func (p profile) lentTo(t testing.TB) profile {
	p.t, p.downloads = t, t.TempDir()
	_, err := chromedp.CallBrowser(p.ctx, browser.SetDownloadBehavior, browser.SetDownloadBehaviorParams{
		Behavior: browser.SetDownloadBehaviorBehaviorAllow, DownloadPath: p.downloads,
	})
	must(t, err)
	return p
}

// newTab opens an empty tab. When it closes, it fails the test if a script has thrown or the page's policy has
// refused something.
func (p profile) newTab() *tab {
	ctx, stop := chromedp.NewContext(p.ctx)
	b := &tab{t: p.t, ctx: ctx}
	b.do(chromedp.EmulateViewport(smallWindow[0], smallWindow[1]))
	b.before(`addEventListener("securitypolicyviolation", e => console.error("refused: " + e.blockedURI))`)
	messages := chromedp.Console(ctx)
	var listening sync.WaitGroup
	listening.Go(func() {
		for message, err := range messages {
			if text := fmt.Sprint(message); err == nil && isTrouble.MatchString(text) {
				p.t.Errorf("the console says: %s", text)
			}
		}
	})
	b.close = func() {
		stop()
		listening.Wait()
	}
	p.t.Cleanup(b.close)
	return b
}

// open returns a tab once the explorer shows a text in it.
func (p profile) open(address, text string) *tab {
	p.t.Helper()
	b := p.newTab()
	b.do(chromedp.Navigate(address))
	b.see(text)
	return b
}

// downloaded waits for a file, and returns its path.
func (p profile) downloaded(name string) string {
	p.t.Helper()
	path := filepath.Join(p.downloads, name)
	if !eventually(func() bool { info, err := os.Stat(path); return err == nil && info.Size() > 0 }) {
		p.t.Fatalf("%s was not downloaded", name)
	}
	return path
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
