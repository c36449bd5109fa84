package download

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"
)

// Gradescope exports a folder such as submission_17 for each hand-in, and one file that says whose each is.

var gradescopeName = regexp.MustCompile(`^submission_(\d+)$`)

const gradescopeMetadata = "submission_metadata.yml"

type submission struct {
	Submitters []submitter `yaml:":submitters"`
}

type submitter struct {
	Name  string `yaml:":name" json:"name"`
	SID   string `yaml:":sid" json:"sid"`
	Email string `yaml:":email" json:"email"`
}

func (s submitter) aliases() []string {
	mailbox, _, _ := strings.Cut(s.Email, "@")
	return slices.DeleteFunc([]string{s.SID, mailbox, s.Email, s.Name}, func(alias string) bool { return alias == "" })
}

// readSubmitters returns who handed in each folder of a Gradescope export.
func (d *Download) readSubmitters(children []child) (submissions map[string]submission) {
	if d.Layout != Gradescope {
		return nil
	}
	err := os.ErrNotExist
	i := slices.IndexFunc(children, func(c child) bool { return c.name == gradescopeMetadata && !c.isFolder })
	if i >= 0 {
		submissions, err = decodeSubmissions(children[i].stored[0])
	}
	if err != nil {
		d.Notes = append(d.Notes, fmt.Sprintf("cannot read %s, so students go by the names of their folders: %.200v",
			gradescopeMetadata, withoutPath(err)))
	}
	return submissions
}

func decodeSubmissions(metadata storedFile) (submissions map[string]submission, err error) {
	if metadata.size > maxStudentBytes {
		return nil, tooLarge(maxStudentBytes)
	}
	file, err := metadata.open()
	if err != nil {
		return nil, err
	}
	defer file.Close()
	err = yaml.NewDecoder(io.LimitReader(file, maxStudentBytes)).Decode(&submissions)
	return submissions, err
}

// gradescopeStudents gives a submission to each member of its team.
func gradescopeStudents(c child, s submission) (students []Student) {
	number, _ := strconv.ParseUint(gradescopeName.FindStringSubmatch(c.name)[1], 10, 64) // it is all digits
	for _, member := range s.Submitters {
		stored := slices.Clone(c.stored)
		for i := range stored {
			stored[i].upload = number
		}
		student := enrolled(Gradescope, member.Name, cmp.Or(member.SID, member.Email, c.name), stored)
		student.Aliases, student.Team = member.aliases(), c.name
		students = append(students, student)
	}
	return students
}

// autograderAliases returns what Gradescope tells its autograder about the student, in a file beside the submission.
func autograderAliases(folder string) (aliases []string) {
	data, _ := os.ReadFile(filepath.Join(folder, "..", "submission_metadata.json")) // elsewhere there is none
	var metadata struct {
		Users []submitter `json:"users"`
	}
	_ = json.Unmarshal(data, &metadata) // what can be read is enough
	for _, user := range metadata.Users {
		aliases = append(aliases, user.aliases()...)
	}
	return aliases
}
