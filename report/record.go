package report

import (
	"encoding/json"

	"geosheet/calc/sheet"
	"geosheet/report/internal/layout"
	"geosheet/report/internal/pdffile"
)

// recordFormat is the version of a record's layout. Later releases must read every earlier one.
const recordFormat = 1

const recordPrefix = `{"geosheet_record":`

// record is attached to a PDF beside the input: what that input gave, and how the pages were set.
type record struct {
	Format   int          `json:"geosheet_record"`
	Version  string       `json:"version"`
	Checksum string       `json:"input_sha256"`
	Name     string       `json:"name,omitempty"`    // in a bundle's register
	Missing  []string     `json:"missing,omitempty"` // from a bundle; in its first record
	Verdict  string       `json:"verdict"`
	Look     *layout.Look `json:"look"`
	IDs      []string     `json:"ids"`
	Values   []float32    `json:"values"` // in the project's units, to seven figures, one for each id

	attachedAs string // in a PDF that was read
	input      []byte
}

// attach completes a record that holds only what a bundle adds, and pairs it with the input.
func attach(s *sheet.Sheet, look *layout.Look, d *layout.Document, r record, prefix string) ([]pdffile.Attachment, error) {
	noted := *look
	noted.Borrowed = d.Fonts.Borrowed
	r.Format = recordFormat
	r.Version = s.Version
	r.Checksum = s.Checksum
	r.Verdict = Verdict(s)
	r.Look = &noted
	for _, result := range s.Results() {
		if result.Value.InTable {
			continue // a cell that differs shows in its total
		}
		r.IDs = append(r.IDs, result.ID)
		r.Values = append(r.Values, float32(s.Shown(result.Value)))
	}
	data, err := json.Marshal(r)
	return []pdffile.Attachment{
		{Name: prefix + "input.toml", Description: "The effective input of this sheet", Data: s.Project.Effective()},
		{Name: prefix + "results.json", Description: "Its results, for geosheet verify", Data: data},
	}, err
}
