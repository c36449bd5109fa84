package main

import (
	"io/fs"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// BenchmarkPage reports the size of a site, the time to the first frame in a fresh profile, and how long keys take
// to be drawn during a hopeless search.
func BenchmarkPage(b *testing.B) {
	space := newWebSpace(b)
	var firstFrames, delays []float64
	for b.Loop() {
		// On two cores, the browser's own start and our looking at the page would be timed too. So both are waited out.
		fresh := newProfile(b)
		tab := fresh.newTab()
		time.Sleep(time.Second)
		tab.do(chromedp.Navigate(space.address))
		time.Sleep(3 * time.Second)
		tab.see(startScreen)
		firstFrame := evaluate[float64](tab, `performance.getEntriesByName("first frame")[0].startTime`)
		firstFrames = append(firstFrames, firstFrame)
		delays = append(delays, keyDelays(tab)...)
		tab.close()
		must(b, chromedp.Cancel(fresh.ctx))
	}
	slices.Sort(delays)
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(float64(gzippedSize(b, os.DirFS(space.folder)))/1e6, "MB-gzipped")
	slices.Sort(firstFrames)
	b.ReportMetric(firstFrames[len(firstFrames)/2], "ms-median-first-frame")
	b.ReportMetric(slices.Max(firstFrames), "ms-worst-first-frame")
	b.ReportMetric(float64(len(delays)), "keys")
	b.ReportMetric(delays[len(delays)/2], "ms-median-key")
	b.ReportMetric(slices.Max(delays), "ms-worst-key")
}

func gzippedSize(b *testing.B, site fs.FS) (size int) {
	must(b, fs.WalkDir(site, ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		data, err := fs.ReadFile(site, path)
		size += min(len(data), len(gzipped(data)))
		return err
	}))
	return size
}

// timeKeys measures from the browser's stamp on a key, which is before any wait for the page's thread, until the
// cursor has moved to the formula with that number, and xterm.js has drawn that.
const timeKeys = `
	let pressed = null;
	window.delays = [];
	addEventListener("keydown", event => { pressed = event }, true);
	gentzen.terminal.onRender(() => {
		if (pressed && document.querySelector(".xterm-rows").textContent.includes(pressed.key + "▸")) {
			delays.push(performance.now() - pressed.timeStamp);
			pressed = null;
		}
	})`

// keyDelays moves the selection for as long as the search runs.
func keyDelays(b *tab) []float64 {
	b.paste(hopeless)
	b.press(kb.Enter, "Proof")
	b.run(timeKeys)
	b.press("A", "Searching")
	for key := 0; strings.Contains(b.text(), "Searching"); key++ {
		number := string("123"[key%3])
		b.press(number, number+"▸")
		time.Sleep(50 * time.Millisecond)
	}
	return evaluate[[]float64](b, "delays")
}
