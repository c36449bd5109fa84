// Package page is the host that a web page offers: files and unsaved work in the browser's storage, and a teacher's
// course. Only tab_js.go talks to the browser; its other side is in cmd/site/page.
package page

// A Store is the browser's storage for this site, which its tabs share. What the browser refuses to store lasts as
// long as the tab, and the page says so; thus no write fails.
type Store interface {
	Get(key string) (value string, exists bool)
	Set(key, value string)
	Remove(key string)
	Keys() []string
	// Hold makes a key this tab's own, instead of the one that it held. No other tab can remove it.
	Hold(key string)
	// IsHeldElsewhere reports whether a tab that is still open is known to hold a key.
	IsHeldElsewhere(key string) bool
}

// The keys of a Store, and the beginnings of keys.
const (
	filePrefix    = "file/"
	unsavedPrefix = "unsaved/"
	historyKey    = "history"
	ThemeKey      = "theme"
)
