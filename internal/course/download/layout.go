package download

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/course"
)

// system returns the course system that names its hand-ins like the child, or else Folders.
func (c child) system() Layout {
	switch {
	case moodleName.MatchString(c.name):
		return Moodle
	case !c.isFolder && canvasReadings(c.name) != nil:
		return Canvas
	case c.isFolder && gradescopeName.MatchString(c.name):
		return Gradescope
	}
	return Folders
}

// isHandIn reports whether a child that no course system named is one student's work.
func (c child) isHandIn() bool { return c.isFolder || hasZipEnding(c.name) }

// commonLayout returns the layout that most of the children follow.
func (l listing) commonLayout() Layout {
	votes := map[Layout]int{Canvas: l.canvasVotes()}
	for _, c := range visible(l.children) {
		system := c.system()
		if system == Moodle || system == Gradescope || system == Folders && c.isHandIn() {
			votes[system]++
		}
	}
	winner := Folders
	for _, system := range []Layout{Canvas, Gradescope, Moodle} {
		if votes[system] > 0 && votes[system] >= votes[winner] {
			winner = system
		}
	}
	return winner
}

// A listing is the children of one folder of a download.
type listing struct {
	prefix   string
	children []child
	// outside holds what lies beside the folders that lead here.
	outside []File
}

// unwrap goes down through folders that stand alone, as packing and unpacking add them: from week1/week1/ada/ and
// week1/week1/bob/ to the folder that holds ada and bob.
func unwrap(top listing) listing {
	for range maxWrappers {
		handIns := slices.DeleteFunc(visible(top.children), func(c child) bool { return !c.isHandIn() })
		if len(handIns) != 1 || !handIns[0].isFolder || top.commonLayout() != Folders {
			break
		}
		wrapper := handIns[0]
		for _, c := range top.children {
			if c.name != wrapper.name || !c.isFolder {
				top.outside = append(top.outside, c.asUnowned(top.prefix)...)
			}
		}
		top.prefix, top.children = top.prefix+wrapper.name+"/", childrenOf(wrapper.stored)
	}
	return top
}

// classIn returns the course system whose download of several students the stored files are, or else Folders.
// It takes two names and two ids, since a student's own files may be named like ex_1_2_a.proof or submission_2.
// owner is the layout that gave the files to one student: a course system's word outweighs names like Canvas's.
func classIn(stored []storedFile, owner Layout) Layout {
	inner := unwrap(listing{children: childrenOf(stored)})
	found := &Download{}
	found.addStudents(inner)
	names, ids := map[string]bool{}, map[string]bool{}
	for _, student := range found.Students {
		if student.System != Folders {
			names[strings.Join(student.Aliases, "/")], ids[student.ID] = true, true
		}
	}
	isVouchedFor := owner != Folders && owner != Single && found.Layout == Canvas
	if len(names) < 2 || len(ids) < 2 || isVouchedFor {
		return Folders
	}
	return found.Layout
}

// arrange decides whether the stored files are a class or one student's work, and finds the students.
// name is for a lone student.
func (d *Download) arrange(stored []storedFile, kind container, name string) {
	top := listing{children: childrenOf(stored)}
	inner := unwrap(top)
	handIns, files, proofs := countKinds(top.children)
	innerHandIns, _, innerProofs := countKinds(inner.children)
	switch {
	case kind == plainFile:
		d.setSingle(stored, name)
	case inner.commonLayout() != Folders:
		d.addStudents(inner)
	case handIns == 0 && files > 0 && (proofs > 0 || kind == zipFile):
		d.setSingle(stored, name)
	case kind == zipFile && innerHandIns > max(innerProofs, 1):
		d.addStudents(inner)
	case kind == zipFile && handIns > 0:
		d.setSingle(stored, name)
	default:
		d.addStudents(top)
		if inner.prefix != "" && innerHandIns > 1 {
			d.Notes = append(d.Notes, fmt.Sprintf("all of %s is taken for one student's work: "+
				"if it holds the class, mark that folder", inner.prefix))
		}
	}
}

// countKinds counts the folders and zips, the other files, and those of them that are named as proofs.
func countKinds(children []child) (handIns, files, proofs int) {
	for _, c := range visible(children) {
		if c.isHandIn() {
			handIns++
			continue
		}
		files++
		if course.IsProofName(c.name) {
			proofs++
		}
	}
	return handIns, files, proofs
}

func (d *Download) setSingle(stored []storedFile, name string) {
	d.Layout = Single
	d.Students = []Student{{Name: name, System: Single, Aliases: []string{name}, Team: name, stored: stored}}
}

// addStudents gives each child to its student. Beside a course system's hand-ins, the teacher may have put others.
func (d *Download) addStudents(at listing) {
	d.Layout, d.Unowned = at.commonLayout(), at.outside
	submitters, sample := d.readSubmitters(at.children), sampleOf(at.children)
	known := map[string]int{}
	for _, c := range at.children {
		owners := d.ownersOf(c, submitters, sample)
		if owners == nil && (d.Layout != Gradescope || c.name != gradescopeMetadata) {
			d.Unowned = append(d.Unowned, c.asUnowned(at.prefix)...)
		}
		for _, owner := range owners {
			key := strings.Join([]string{string(owner.System), owner.ID, owner.Name}, "/")
			i, isKnown := known[key]
			if !isKnown {
				known[key] = len(d.Students)
				d.Students = append(d.Students, owner)
				continue
			}
			d.Students[i].stored = append(d.Students[i].stored, owner.stored...)
			d.Students[i].Late = d.Students[i].Late || owner.Late
		}
	}
	d.tellNamesakesApart()
	slices.SortStableFunc(d.Students, func(a, b Student) int { return strings.Compare(a.Name, b.Name) })
}

func (d *Download) ownersOf(c child, submitters map[string]submission, sample canvasSample) []Student {
	isOfSystem := c.system() == d.Layout
	switch {
	case isSystemFile(c.name):
		return nil
	case isOfSystem && d.Layout == Moodle:
		return []Student{moodleStudent(c)}
	case isOfSystem && d.Layout == Canvas:
		return []Student{d.canvasStudent(c, sample)}
	case isOfSystem && len(submitters[c.name].Submitters) > 0:
		return gradescopeStudents(c, submitters[c.name])
	case c.isHidden() || !c.isHandIn():
		return nil
	}
	name := c.name
	if !c.isFolder {
		name = withoutZipEnding(name)
	}
	return []Student{{Name: name, System: Folders, Aliases: []string{name}, Team: name, stored: c.stored}}
}

func enrolled(system Layout, name, id string, stored []storedFile) Student {
	student := Student{Name: name, ID: id, System: system, Aliases: []string{name}, stored: stored}
	student.Team = id + "/" + name
	if strings.TrimSpace(name) == "" {
		student.Name = id
	}
	return student
}

func (d *Download) tellNamesakesApart() {
	namesakes := map[string]int{}
	for _, student := range d.Students {
		namesakes[student.Name]++
	}
	for i, student := range d.Students {
		if namesakes[student.Name] > 1 && student.ID != "" {
			d.Students[i].Name = fmt.Sprintf("%s (%s)", student.Name, student.ID)
		}
	}
}

var errUnowned = errors.New("it is in no student's folder, so it is not marked")

func (c child) asUnowned(prefix string) (files []File) {
	if c.isFolder {
		prefix += c.name + "/"
	}
	for _, f := range c.stored {
		file := File{Name: prefix + f.path, Problem: errUnowned}
		if isSystemFile(file.Name) {
			file.Problem = ErrSystemFile
		}
		if !f.isFolder() {
			files = append(files, file)
		}
	}
	return files
}
