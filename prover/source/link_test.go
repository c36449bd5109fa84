package source_test

import (
	"bytes"
	"compress/flate"
	"encoding/base64"
	"strings"
	"testing"

	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
)

func open(t *testing.T, word string) (source.Problem, error) {
	t.Helper()
	src, err := source.Read(word, nil)
	if err != nil {
		return source.Problem{}, err
	}
	return src.Load(t.Context(), sequent.LK)
}

func TestALinkGivesBackTheWholeFile(t *testing.T) {
	for _, input := range []string{
		fixture.Path("formats/version1.proof"), fixture.Path("formats/version2.proof"),
		fixture.Path("formats/version2-equality.proof"), "forall x. 'a & b=c#%+'(x + 1) |- ж, p => q",
	} {
		first, err := open(t, input)
		if err != nil {
			t.Fatal(err)
		}
		want, _ := first.Encode(t.Context())
		link, err := source.Link(t.Context(), first.File, "https://example.org/logic/")
		if err != nil || strings.ContainsAny(link, " <>\"'") {
			t.Fatalf("%s: %s, %v", input, link, err)
		}
		for _, sent := range []string{link, "<" + link + ">.", " " + link[:40] + "\r\n" + link[40:], link[strings.Index(link, "#"):]} {
			again, err := open(t, sent)
			if err != nil {
				t.Fatalf("%s: %v", sent, err)
			}
			if got, _ := again.Encode(t.Context()); !bytes.Equal(got, want) {
				t.Errorf("%s came back as\n%s", input, got)
			}
		}
	}
}

func TestLinksThatWereHandedOutStillOpen(t *testing.T) {
	for _, line := range fixture.Lines(t, "formats/version1-links.txt") {
		link, want, _ := strings.Cut(line, "\t")
		problem, err := open(t, link)
		if err != nil {
			t.Fatal(err)
		}
		p := problem.Proof
		if got := p.Logic().Code() + " " + p.Calculus().Name() + " " + syntax.ASCII.Sequent(p.Sequent()); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func packed(text string) string {
	var data bytes.Buffer
	packer, _ := flate.NewWriter(&data, flate.BestSpeed)
	_, _ = packer.Write([]byte(text))
	_ = packer.Close()
	return "#proof=" + base64.RawURLEncoding.EncodeToString(data.Bytes())
}

func TestABadLinkSaysWhatIsWrong(t *testing.T) {
	const head = "gentzen proof 1\nlogic: lk\nsequent: p |- q\nproof\n"
	for link, want := range map[string]string{
		"https://example.org/x.proof":             "fetches nothing",
		packed(head + "open\nend\n")[:30]:         "cut off",
		"#proof=<script>":                         "damaged",
		packed(head + strings.Repeat(" ", 2<<20)): "limit of 1 MiB",
		packed("include('secret')."):              "no proof file",
		packed(head + "id L1 R1\nend\n"):          "line 5",
		"#sequent=p+%26&logic=lj":                 "in its sequent",
		"#sequent=p&logic=modal":                  "modal",
		"#sequent=p&calculus=own.toml&logic=lk":   "own.toml",
		"#sequent=p+%26+q":                        "may be cut off",
		"#sequent=%zz":                            "cannot read the link",
		"#sequent=" + strings.Repeat("(", 20_000): "limit of 16 KiB",
	} {
		if _, err := open(t, link); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.50s: got %v, want %s", link, err, want)
		}
	}
}
