package report

import (
	"fmt"
	"math"
	"strconv"

	"golang.org/x/mod/semver"

	"geosheet/calc"
	"geosheet/calc/project"
	"geosheet/calc/sheet"
	"geosheet/report/internal/layout"
	"geosheet/report/internal/page"
	"geosheet/report/internal/pdffile"
	"geosheet/report/internal/words"
)

// Verification says whether a PDF is what its attached input gives. It is no
// signature: whoever changes the input can make a new sheet that verifies.
type Verification struct {
	MadeBy      string   // the version of geosheet
	Differences []string // none if the sheet is what its input gives
	Markup      []string // each comment, stamp or other annotation; one that blots out text is a difference too
	Notes       []string
}

// VerifyFile is Verify for a file.
func VerifyFile(path string) (*Verification, error) {
	data, err := readLimited(path, pdffile.MaxSize>>20)
	if err != nil {
		return nil, err
	}
	return Verify(data)
}

// Verify recalculates the input attached to a sheet or a bundle, and compares
// the results and the text of every page. An error means that it could not.
func Verify(pdf []byte) (*Verification, error) {
	contents, err := pdffile.Read(pdf)
	if err != nil {
		return nil, err
	}
	records, err := pairAttachments(contents.Attachments)
	if err != nil {
		return nil, err
	}
	v := &Verification{MadeBy: records[0].Version}
	b := &binding{missing: records[0].Missing}
	for _, r := range records {
		compared := false
		b.add(r.Name, func() (*sheet.Sheet, *layout.Look, error) {
			s, err := recalculate(r.input)
			if err != nil {
				return nil, nil, fmt.Errorf("its attached input cannot be calculated:\n%w", err)
			}
			if !compared {
				v.compareResults(r, s)
			}
			compared = true
			return s, r.Look, nil
		})
	}
	if err := b.count(); err != nil {
		return nil, err
	}
	if v.MadeBy != calc.Version {
		v.trustSeal(contents)
		return v, nil
	}
	if err := v.comparePages(contents, b); err != nil {
		return nil, err
	}
	return v, nil
}

func recalculate(input []byte) (*sheet.Sheet, error) {
	p, err := project.Parse("input.toml", input)
	if err != nil {
		return nil, err
	}
	return calc.Run(p)
}

func (v *Verification) compareResults(r *record, s *sheet.Sheet) {
	differ := func(text string) { v.Differences = append(v.Differences, words.Join(": ", r.Name, text)) }
	if r.Checksum != checksumOf(r.input) && r.Checksum != s.Checksum {
		differ("the attached input is not the one that the sheet was made from")
	}
	before := len(v.Differences)
	if now := Verdict(s); now != r.Verdict {
		differ("verdict: the sheet has " + r.Verdict + ", this version gives " + now)
	}
	results := map[string]float64{}
	for _, result := range s.Results() {
		results[result.ID] = s.Shown(result.Value)
	}
	short := func(x float64) string { return strconv.FormatFloat(x, 'g', 7, 64) }
	for i, id := range r.IDs {
		// The tolerance covers the record's seven figures, and the last bits, in which processors differ.
		then := float64(r.Values[i])
		if now, exists := results[id]; !exists {
			differ(id + ": the sheet has " + short(then) + ", this version has no such result")
		} else if math.Abs(now-then) > 1e-6*max(math.Abs(now), 1e-3) {
			differ(id + ": the sheet has " + short(then) + ", this version gives " + short(now))
		}
	}
	if len(v.Differences) > before {
		v.nameCorrections(r, s)
	}
}

// nameCorrections explains an older sheet whose results differ.
func (v *Verification) nameCorrections(r *record, s *sheet.Sheet) {
	for _, c := range s.Corrections {
		if semver.Compare("v"+r.Version, "v"+c.Version) < 0 {
			text := "corrected since the sheet was made, in version " + c.Version + ": " + c.Name +
				". Build the sheet again"
			v.Differences = append(v.Differences, words.Join(": ", r.Name, text))
		}
	}
}

// trustSeal stands in for comparePages where another version set the pages.
func (v *Verification) trustSeal(contents *pdffile.Contents) {
	v.Notes = append(v.Notes, "Another version made it, so its results are compared but not the text of its pages.")
	if !contents.AsWritten {
		v.Differences = append(v.Differences,
			"the file has been changed or saved again since it was made, and only the version that made it can check its pages")
	} else if !contents.Untouched {
		v.Notes = append(v.Notes,
			"The file has been added to since it was made. Its text is unchanged, but its drawings are not compared.")
	}
	v.listMarkup(contents.Annotations, nil)
}

func (v *Verification) comparePages(contents *pdffile.Contents, b *binding) error {
	marked := map[int]bool{}
	for _, a := range contents.Annotations {
		marked[a.Page] = true
	}
	var pages []*page.Page // nil but for those with mark-up
	compare := func(_ int, _ *laid, some []*page.Page) error {
		for _, p := range some {
			i := len(pages)
			if i < len(contents.Pages) && contents.Pages[i] != pdffile.FingerprintOf(p) {
				v.Differences = append(v.Differences, fmt.Sprintf("the text of page %d is not what the input gives", i+1))
			}
			pages = append(pages, nil)
			if marked[i] {
				pages[i] = p
			}
		}
		return nil
	}
	var err error
	if b.entries[0].Name == "" {
		err = compare(0, b.first, layout.Number(b.first.document))
	} else {
		err = b.number(compare)
	}
	if len(contents.Pages) != len(pages) {
		v.Differences = append(v.Differences,
			fmt.Sprintf("it has %s, where the input gives %d", words.Count(len(contents.Pages), "page"), len(pages)))
	} else if contents.OtherText {
		v.Differences = append(v.Differences, "text has been added, as by a stamp or a note that was merged into a page")
	}
	v.listMarkup(contents.Annotations, pages)
	if !contents.Untouched {
		v.Notes = append(v.Notes,
			"The file has been changed or saved again since it was made. Its text is compared, but not its drawings.")
	}
	return err
}
