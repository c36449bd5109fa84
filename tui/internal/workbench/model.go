package workbench

import (
	"context"
	"strings"

	"github.com/gentzen/gentzen/prover/export"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/sequent/kripke"
	"github.com/gentzen/gentzen/tui/internal/jobs"
)

// A Model is the countermodel of the root that the student writes. The forcing checker marks it as it changes.
type Model struct {
	// Confirmed is set if the text is a countermodel, and Fault if it has been found not to be.
	Confirmed *kripke.Countermodel
	Fault     error
	// Picture shows the worlds, and for a countermodel why it is one.
	Picture []string

	bench *Workbench
	job   jobs.Job
}

// Text returns the model as it was written.
func (m *Model) Text() string { return m.bench.Document.file.Model }

// SetText changes the model.
func (m *Model) SetText(text string) {
	text = strings.TrimSpace(text)
	if text == m.Text() {
		return
	}
	m.bench.Document.file.Model = text
	m.bench.Document.autosave()
	m.check()
}

func (m *Model) check() {
	env, p, text := m.bench.env, m.bench.Proof(), m.Text()
	m.job.Stop()
	m.Confirmed = nil
	if text == "" {
		m.Fault, m.Picture = nil, nil
		return
	}
	env.Runner.StartWithin(&m.job, env.Host.QuickLimits(), func(ctx context.Context, post jobs.Post) {
		var picture []string
		confirmed, fault := prooffile.CheckModel(ctx, text, p)
		if fault == nil {
			picture = export.Countermodel(ctx, confirmed, env.Writer.Signs)
		} else if model, err := prooffile.ParseModel(text, p.Sequent()); err == nil {
			described := export.Describe(model, p.Sequent(), env.Writer.Signs)
			for _, row := range described.Rows() {
				picture = append(picture, row.Branches+described.World(row.World)+"  "+row.Adds)
			}
		}
		post(func() {
			m.Fault, m.Picture = fault, picture
			if fault == nil {
				m.Confirmed = confirmed
				m.bench.Document.saveSolution()
			}
		})
	})
}
