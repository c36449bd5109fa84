package page

import (
	"errors"
	"io/fs"
	"syscall/js"
)

// A Tab is the object that cmd/site/page/tab.js offers. It is a Store, and as a Writer it is the terminal.
type Tab struct{ tab, store js.Value }

// ThisTab returns the tab that the program runs in.
func ThisTab() Tab {
	tab := js.Global().Get("gentzen")
	return Tab{tab, tab.Get("store")}
}

// await waits for a promise that is never rejected. Meanwhile the browser and the other goroutines go on.
func await(promise js.Value) js.Value {
	result := make(chan js.Value, 1)
	then := js.FuncOf(func(_ js.Value, args []js.Value) any {
		result <- args[0]
		return nil
	})
	defer then.Release()
	promise.Call("then", then)
	return <-result
}

func bytesOf(array js.Value) []byte {
	data := make([]byte, array.Length())
	js.CopyBytesToGo(data, array)
	return data
}

func arrayOf(data []byte) js.Value {
	array := js.Global().Get("Uint8Array").New(len(data))
	js.CopyBytesToJS(array, data)
	return array
}

// The methods of Store.

func (t Tab) Set(key, value string)           { t.store.Call("set", key, value) }
func (t Tab) Remove(key string)               { t.store.Call("remove", key) }
func (t Tab) Hold(key string)                 { t.store.Call("hold", key) }
func (t Tab) IsHeldElsewhere(key string) bool { return t.store.Call("isHeldElsewhere", key).Bool() }

func (t Tab) Get(key string) (string, bool) {
	value := t.store.Call("get", key)
	if value.IsNull() {
		return "", false
	}
	return value.String(), true
}

func (t Tab) Keys() (keys []string) {
	array := t.store.Call("keys")
	for i := range array.Length() {
		keys = append(keys, array.Index(i).String())
	}
	return keys
}

// Note keeps a text for this tab alone, until it is closed.
func (t Tab) Note(text string) { t.store.Call("note", text) }

// BeforeReload returns the key that the tab held before it was reloaded, and its note. A new tab has neither.
func (t Tab) BeforeReload() (key, note string) {
	before := t.store.Get("beforeReload")
	return before.Get("held").String(), before.Get("note").String()
}

func (t Tab) Write(data []byte) (int, error) {
	t.tab.Call("write", arrayOf(data))
	return len(data), nil
}

// Download hands the user a file.
func (t Tab) Download(name string, data []byte) { t.tab.Call("download", name, arrayOf(data)) }

// PickFile opens the browser's dialogue. What is picked comes as Arrived.
func (t Tab) PickFile() { t.tab.Call("pickFile") }

// Site returns the page's address without its fragment.
func (t Tab) Site() string { return t.tab.Get("site").String() }

// Fragment returns the address's fragment with its #, or "".
func (t Tab) Fragment() string { return t.tab.Call("fragment").String() }

// DropFragment takes the fragment out of the address.
func (t Tab) DropFragment() { t.tab.Call("dropFragment") }

// SetBackground colours the margin around the terminal, with "" as the terminal itself.
func (t Tab) SetBackground(colour string) { t.tab.Call("setBackground", colour) }

// Stop says why the explorer has ended.
func (t Tab) Stop(reason string) { t.tab.Call("stop", reason) }

// Fetch is the site's Fetch.
func (t Tab) Fetch(path string) ([]byte, error) {
	answer := await(t.tab.Call("fetch", path))
	switch {
	case answer.Get("isMissing").Truthy():
		return nil, fs.ErrNotExist
	case answer.Get("failure").Truthy():
		return nil, errors.New(answer.Get("failure").String())
	}
	return bytesOf(answer.Get("data")), nil
}

// A Listener hears what happens in the tab.
type Listener struct {
	Typed   func(text string)
	Resized func(columns, rows int)
	Linked  func(fragment string)
	Arrived func(files []Upload)
}

// An Upload is a file from the user's computer.
type Upload struct {
	Name string
	Data []byte
}

// Listen reports the tab's events in their order, and never returns.
func (t Tab) Listen(l Listener) {
	for {
		event := await(t.tab.Call("nextEvent"))
		switch event.Get("kind").String() {
		case "typed":
			l.Typed(event.Get("text").String())
		case "resized":
			l.Resized(event.Get("columns").Int(), event.Get("rows").Int())
		case "linked":
			l.Linked(event.Get("fragment").String())
		case "arrived":
			l.Arrived(uploadsIn(event.Get("files")))
		}
	}
}

func uploadsIn(files js.Value) (uploads []Upload) {
	for i := range files.Length() {
		uploads = append(uploads, Upload{files.Index(i).Get("name").String(), bytesOf(files.Index(i).Get("data"))})
	}
	return uploads
}
