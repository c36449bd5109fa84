package themes_test

import (
	"math"
	"os"
	"reflect"
	"strconv"
	"strings"
	"testing"

	"github.com/gentzen/gentzen/themes"
)

func luminance(c themes.Colour) (sum float64) {
	for i, weight := range []float64{0.2126, 0.7152, 0.0722} {
		n, _ := strconv.ParseUint(string(c[1+2*i:3+2*i]), 16, 8)
		sum += weight * math.Pow((float64(n)/255+0.055)/1.055, 2.4)
	}
	return sum + 0.05
}

func TestBuiltInThemesAreReadable(t *testing.T) {
	for _, name := range themes.Names() {
		theme, ok := themes.Named(name)
		if !ok || theme.Version != themes.Version {
			t.Fatalf("%s does not load", name)
		}
		for _, s := range []themes.Style{theme.Base, theme.Dim, theme.Focus, theme.Title, theme.Rule, theme.Open, theme.Selected, theme.Lit, theme.Good, theme.Bad, theme.Warn, theme.Key} {
			if s.Bg == "" {
				s.Bg = theme.Base.Bg
			}
			if len(s.Fg) == 7 {
				if ratio := luminance(s.Fg) / luminance(s.Bg); max(ratio, 1/ratio) < 4.5 {
					t.Errorf("%s: %s on %s has a contrast of %.1f", name, s.Fg, s.Bg, max(ratio, 1/ratio))
				}
			}
		}
	}
}

func TestEveryGlyphIsGiven(t *testing.T) {
	for _, ascii := range []bool{false, true} {
		for field, value := range reflect.ValueOf(themes.GlyphSet(ascii)).Fields() {
			if value.String() == "" {
				t.Errorf("ascii %v lacks %s", ascii, field.Name)
			}
		}
	}
}

func TestVersion1OpensWhole(t *testing.T) {
	data, _ := os.ReadFile("../testdata/formats/version1-theme.toml")
	theme, err := themes.Parse(string(data))
	standard, _ := themes.Named("default")
	if want := (themes.Style{Fg: "11", Bold: true, Underline: true, Reverse: true}); err != nil || theme.Selected != want || theme.Base.Bg != "0" || theme.Good != standard.Good {
		t.Errorf("got %+v, %v", theme, err)
	}
}

func TestABadThemeNamesItsLine(t *testing.T) {
	for text, want := range map[string]string{
		"\nrule = { fg = 'teal' }": "line 2", "\n\nrules = {}": "line 3: there is no setting", "version = 2\nnew = 1": "version 2", "rule = ": "line 1", "rule = 3": "line 1",
	} {
		if _, err := themes.Parse(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v", text, err)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add("version = 1\nbase = { fg = \"#ffffff\", bg = \"0\", bold = true }\n")
	f.Fuzz(func(t *testing.T, text string) {
		if _, err := themes.Parse(text); err != nil && strings.ContainsAny(err.Error(), "\x1b\a") {
			t.Errorf("a control character in %q", err)
		}
	})
}
