package report

import (
	"cmp"
	"fmt"
	"path"
	"strings"

	"geosheet/calc"
	"geosheet/calc/project"
	"geosheet/calc/sheet"
	"geosheet/report/internal/layout"
	"geosheet/report/internal/page"
	"geosheet/report/internal/pdffile"
)

// Named is a sheet with the name that a bundle's register gives it.
type Named struct {
	Name  string
	Sheet *sheet.Sheet
}

// NamedProject is a project with the name that a bundle's register gives it.
type NamedProject struct {
	Name    string
	Project *project.Project
}

// MaxBundle is the most calculations that one bundle holds.
const MaxBundle = 500

// Bundle renders one submission: a cover, a linked register, and the sheets numbered straight through.
// The cover names any files that are missing from it because they gave no sheet.
func (p *Printer) Bundle(sheets []Named, missing ...string) ([]byte, error) {
	b := &binding{missing: missing}
	for _, named := range sheets {
		b.add(named.Name, func() (*sheet.Sheet, *layout.Look, error) {
			look, err := p.look(named.Sheet.Project)
			return named.Sheet, look, err
		})
	}
	return b.write()
}

// BundleProjects is Bundle for projects. It calculates each as it needs it, so it holds only one at a time.
func (p *Printer) BundleProjects(projects []NamedProject, missing ...string) ([]byte, error) {
	b := &binding{missing: missing}
	for _, named := range projects {
		b.add(named.Name, func() (*sheet.Sheet, *layout.Look, error) {
			look, err := p.look(named.Project)
			if err != nil {
				return nil, nil, err
			}
			s, err := calc.Run(named.Project)
			return s, look, err
		})
	}
	return b.write()
}

// binding lays each calculation out twice: once to count its pages for the register, and once to number them.
type binding struct {
	missing []string
	sources []func() (*sheet.Sheet, *layout.Look, error)
	entries []layout.Entry
	first   *laid // whose fonts the register is set in
	front   *layout.Document
	pages   int
}

// laid is a calculation on its pages.
type laid struct {
	*sheet.Sheet
	look     *layout.Look
	document *layout.Document
}

func (b *binding) add(name string, source func() (*sheet.Sheet, *layout.Look, error)) {
	b.sources = append(b.sources, source)
	b.entries = append(b.entries, layout.Entry{Name: name})
}

func (b *binding) lay(i int) (*laid, error) {
	s, look, err := b.sources[i]()
	if err != nil {
		return nil, err
	}
	d, err := lay(s, look)
	return &laid{s, look, d}, err
}

// count is the first pass.
func (b *binding) count() (err error) {
	for i := range b.entries {
		one, err := b.lay(i)
		if err != nil {
			return err
		}
		b.first = cmp.Or(b.first, one)
		b.entries[i].Sheet, b.entries[i].Pages = digest(one.Sheet), len(one.document.Pages)
		b.pages += len(one.document.Pages)
	}
	if b.entries[0].Name == "" { // it is a lone sheet that is being verified
		return nil
	}
	b.front, err = layout.Front(b.first.document, b.entries, b.missing)
	if err == nil {
		b.pages += len(b.front.Pages)
	}
	return err
}

// digest keeps of a sheet what a cover and a register say of it, and lets its working go.
func digest(s *sheet.Sheet) *sheet.Sheet {
	d := &sheet.Sheet{Project: s.Project, Version: s.Version, Subject: s.Subject, Basis: s.Basis, Warnings: s.Warnings}
	for _, c := range append([]*sheet.Check{s.Governing()}, s.Summary()...) {
		if c == nil {
			continue
		}
		kept := *c
		kept.Achieved, kept.Required = nil, nil
		if c.Utilisation != nil {
			kept.Utilisation = &sheet.Value{Number: c.Utilisation.Number, Decimals: c.Utilisation.Decimals}
		}
		d.Checks = append(d.Checks, &kept)
	}
	for _, c := range s.Checks {
		if c.Status == sheet.NotChecked {
			d.Checks = append(d.Checks, new(*c))
		}
	}
	for _, f := range s.Review {
		d.Review = append(d.Review, &sheet.Finding{Status: f.Status})
	}
	return d
}

// number is the second pass. It hands over the front's pages without a calculation, and then each calculation's.
func (b *binding) number(visit func(i int, one *laid, pages []*page.Page) error) error {
	before := len(b.front.Pages)
	err := visit(-1, nil, b.front.NumberFrom(0, b.pages))
	for i := 0; i < len(b.entries) && err == nil; i++ {
		one := b.first
		if i > 0 {
			if one, err = b.lay(i); err != nil {
				return err
			}
		}
		one.document.Nest(i+1, one.Sheet)
		err = visit(i, one, one.document.NumberFrom(before, b.pages))
		before += b.entries[i].Pages
	}
	return err
}

func (b *binding) write() ([]byte, error) {
	if len(b.entries) == 0 || len(b.entries) > MaxBundle {
		return nil, fmt.Errorf("a bundle holds 1 to %d calculations, not %d; bundle the subfolders one by one", MaxBundle,
			len(b.entries))
	}
	b.entries[0].Name = cmp.Or(b.entries[0].Name, "1")
	if err := b.count(); err != nil {
		return nil, err
	}
	info := pdffile.Info{Title: "Geotechnical calculations", Creator: "geosheet " + b.first.Version}
	for _, e := range b.entries {
		if part := archivePart(e.Sheet.Project); info.Archive != 2 && part != 0 { // the stricter part holds
			info.Archive = part
		}
	}
	w := pdffile.NewWriter(info, b.pages)
	err := b.number(func(i int, one *laid, pages []*page.Page) (err error) {
		var attachments []pdffile.Attachment
		if one != nil {
			attachments, err = b.attachments(i, one)
		}
		w.Add(pages, attachments)
		if w.Size() > pdffile.MaxSize*9/10 {
			return fmt.Errorf("it would pass the %d MB that verify reads; bundle the subfolders one by one",
				pdffile.MaxSize>>20)
		}
		return err
	})
	if err != nil {
		return nil, err
	}
	return w.Finish()
}

func (b *binding) attachments(i int, one *laid) ([]pdffile.Attachment, error) {
	listing := record{Name: b.entries[i].Name}
	if i == 0 {
		listing.Missing = b.missing
	}
	stem := strings.TrimSuffix(path.Base(listing.Name), path.Ext(listing.Name))
	// The number keeps the order, whatever another program does with the attachments.
	return attach(one.Sheet, one.look, one.document, listing, fmt.Sprintf("%03d-%s-", i+1, stem))
}
