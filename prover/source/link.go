package source

import (
	"bytes"
	"compress/flate"
	"context"
	"encoding/base64"
	"errors"
	"fmt"
	"io"
	"net/url"
	"regexp"
	"strings"

	"github.com/gentzen/gentzen/internal/calculi"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A link has a sequent or a whole proof file behind its #, a part of an address that a browser sends to no server.
// Nothing is ever fetched: what stands before the # only tells a browser where the explorer is.

const (
	// mostUnpacked bounds the proof of a link, and mostInSequent the sequent of one.
	mostUnpacked  = 1 << 20
	mostInSequent = 16 << 10
)

var (
	linkStart   = regexp.MustCompile(`^[\s<]*((?i:https?|file)://\S*|#(proof|sequent|logic|calculus)=\S*)`)
	siteAddress = regexp.MustCompile(`^(?i:https?|file)://[^\s#<>"\pC]+$`)
)

var errDamaged = errors.New("it is damaged or cut off; copy all of it")

// Link returns a link to a file's proof. site is the address of a page that cmd/site has built; with none, the link
// is only its fragment, which gentzen still opens.
func Link(ctx context.Context, f prooffile.File, site string) (string, error) {
	if site != "" && !siteAddress.MatchString(site) {
		const expected = "expected one that begins with https:// or http://, and has no # or space"
		return "", fmt.Errorf("the site “%.80s” is no address: %s", syntax.Printable(site), expected)
	}
	p := f.Proof
	posed := syntax.ASCII.Sequent(p.Sequent())
	own := calculi.Rules(p.Calculus())
	hasWords := f.Title+f.Intro+f.Outro+f.Exercise+f.Model != ""
	if p.Root().IsOpen() && !hasWords && len(posed) <= mostInSequent && own == own.Base() {
		link := site + "#sequent=" + url.QueryEscape(posed)
		if !p.Calculus().IsStandard() {
			link += "&calculus=" + p.Calculus().Name()
		}
		return link + "&logic=" + p.Logic().Code(), nil // last, so that a link which is cut off lacks it
	}
	text, err := f.Encode(ctx)
	if err != nil {
		return "", err
	}
	text = withoutReminders(text)
	if len(text) > mostUnpacked {
		return "", errors.New("the proof is larger than the limit of 1 MiB for a link: send its file instead")
	}
	var packed bytes.Buffer
	packer, _ := flate.NewWriter(&packed, flate.BestCompression) // the level is valid
	_, _ = packer.Write(text)                                    // a buffer does not fail
	_ = packer.Close()
	return site + "#proof=" + base64.RawURLEncoding.EncodeToString(packed.Bytes()), nil
}

// reminder matches a step with the comment that repeats its formula, which would make a link twice as long.
var reminder = regexp.MustCompile(`(?m)^ +([a-z]\w* [LR]\d[^#'"\n]*?) {2,}# .*$`)

func withoutReminders(text []byte) []byte { return reminder.ReplaceAll(text, []byte("$1")) }

// readLink returns the proof file that a link stands for. Loading that replays every step, as with any file.
func readLink(link string) (Source, error) {
	// A mail program may have broken the link into lines, and a sentence may go on after it.
	_, fragment, _ := strings.Cut(strings.Join(strings.Fields(link), ""), "#")
	fields, err := url.ParseQuery(strings.TrimRight(fragment, ".,;)>"))
	var text string
	switch {
	case err != nil:
		err = errDamaged
	case fields.Has("proof"):
		text, err = unpacked(fields.Get("proof"))
	case fields.Has("sequent"):
		text, err = posedBy(fields)
	default:
		err = errors.New("it has no #sequent= or #proof=, and gentzen fetches nothing from the web")
	}
	if err != nil {
		return Source{}, fmt.Errorf("cannot read the link: %w", err)
	}
	return Source{Text: text}, nil
}

func unpacked(encoded string) (string, error) {
	packed := base64.NewDecoder(base64.RawURLEncoding, strings.NewReader(encoded))
	data, err := io.ReadAll(io.LimitReader(flate.NewReader(packed), mostUnpacked+1))
	switch {
	case err != nil:
		return "", errDamaged
	case len(data) > mostUnpacked:
		return "", errors.New("its proof is larger than the limit of 1 MiB")
	}
	text, err := syntax.Decode(bytes.NewReader(data))
	if err == nil && !prooffile.Is(text) {
		err = errors.New("what it holds is no proof file")
	}
	return text, err
}

func posedBy(fields url.Values) (string, error) {
	if len(fields.Get("sequent")) > mostInSequent {
		return "", errors.New("its sequent is larger than the limit of 16 KiB")
	}
	if !fields.Has("logic") {
		return "", errors.New("it lacks the &logic=… that ends a sequent's link, so it may be cut off")
	}
	c, err := calculusOf(fields)
	if err != nil {
		return "", err
	}
	root, _, err := syntax.Plain.Parse(fields.Get("sequent"), c.Logic())
	if err != nil {
		return "", fmt.Errorf("in its sequent, %w", err)
	}
	p, err := prover.NewIn(c, root)
	if err != nil {
		return "", err
	}
	text, err := prooffile.File{Proof: p}.Encode(context.Background())
	return string(text), err
}

func calculusOf(fields url.Values) (c *calculus.Calculus, err error) {
	c = calculus.Standard(sequent.LK)
	if fields.Has("calculus") {
		c, err = calculus.Find(fields.Get("calculus"), nil)
	}
	if err != nil {
		return nil, err
	}
	logic, err := sequent.ParseLogic(fields.Get("logic"))
	if err != nil {
		return nil, err
	}
	return c.In(logic)
}
