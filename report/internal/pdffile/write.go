// Package pdffile writes laid-out pages as a PDF, and reads back what geosheet put in one.
package pdffile

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"geosheet/report/internal/page"
)

// Attachment is a file carried inside the PDF.
type Attachment struct {
	Name, Description string
	Data              []byte
}

// Info is what a PDF says of itself.
type Info struct {
	Title, Author, Creator string
	Archive                int // the part of PDF/A that it conforms to, 2 or 3; 0 for none
}

// Document is all that goes into a PDF.
type Document struct {
	Info
	Pages       []*page.Page
	Attachments []Attachment
}

// Write renders the document.
func Write(d *Document) ([]byte, error) {
	w := NewWriter(d.Info, len(d.Pages))
	w.Add(d.Pages, d.Attachments)
	return w.Finish()
}

// Writer makes a PDF a few pages at a time, and keeps nothing of them but their packed bytes.
type Writer struct {
	file
	info Info

	catalog, tree, resources, firstPage int // objects
	written                             int // pages
	faces                               []*face
	logos                               []logo
	outline                             []bookmark
	attached                            []int
	err                                 error
}

// NewWriter starts a PDF. Its number of pages must be known, since links lead forward.
func NewWriter(info Info, pages int) *Writer {
	w := &Writer{info: info}
	w.data = append(make([]byte, 0, 128<<10), "%PDF-1.7\n%\xe2\xe3\xcf\xd3\n"...)
	w.catalog, w.tree, w.resources, w.firstPage = w.reserve(1), w.reserve(1), w.reserve(1), w.reserve(pages)
	return w
}

// Add writes the next pages, and the files that go with them. PDF/A-2 allows no such files.
func (w *Writer) Add(pages []*page.Page, attachments []Attachment) {
	for _, p := range pages {
		w.page(p)
	}
	for _, a := range attachments {
		if w.info.Archive != 2 {
			w.attach(a)
		}
	}
}

// Size is the number of bytes so far.
func (w *Writer) Size() int { return len(w.data) }

func (w *Writer) page(p *page.Page) {
	c := newContent(w, p)
	contents := w.stream("", c.buffer)
	c.release()
	var links []byte
	for _, link := range p.Links {
		if link.To.Page >= 0 {
			links = fmt.Appendf(links, "<</Type/Annot/Subtype/Link/F 4/Border[0 0 0]/Rect[%.1f %.1f %.1f %.1f]/Dest %s>>\n",
				link.Area.Left, p.Height-link.Area.Bottom, link.Area.Right, p.Height-link.Area.Top,
				w.destination(link.To.Page, p.Height-link.To.Y))
		}
	}
	for _, mark := range p.Bookmarks {
		w.outline = append(w.outline, bookmark{Bookmark: mark, to: w.destination(w.written, p.Height-mark.Y)})
	}
	w.put(w.firstPage+w.written,
		fmt.Sprintf("<</Type/Page/Parent %s/MediaBox[0 0 %.2f %.2f]/Resources %s/Contents %s/Annots[%s]>>",
			ref(w.tree), p.Width, p.Height, ref(w.resources), ref(contents), links))
	w.written++
}

func (w *Writer) destination(pageIndex int, top float64) string {
	return "[" + ref(w.firstPage+pageIndex) + "/XYZ 0 " + strconv.Itoa(int(top)) + " null]"
}

func (w *Writer) attach(a Attachment) {
	kind, relation := "application#2Ftoml", "Source"
	if strings.HasSuffix(a.Name, ".json") {
		kind, relation = "application#2Fjson", "Data"
	}
	data := w.stream(fmt.Sprintf("/Type /EmbeddedFile/Subtype/%s/Params<</Size %d/ModDate%s>>", kind, len(a.Data), date),
		a.Data)
	plainName := strings.Map(func(r rune) rune {
		if r > '~' {
			return '_'
		}
		return r
	}, a.Name)
	w.attached = append(w.attached,
		w.add(fmt.Sprintf("<</Type/Filespec/F%s/UF%s/Desc%s/AFRelationship/%s/EF<</F %s/UF %[5]s>>>>",
			literal([]byte(plainName)), text(a.Name), text(a.Description), relation, ref(data))))
}

// Finish writes what all the pages share, and gives the whole file.
func (w *Writer) Finish() ([]byte, error) {
	var fonts, images, kids []byte
	for i, f := range w.faces {
		fonts = fmt.Appendf(fonts, "/F%d %s", i, ref(w.embed(f, i)))
	}
	for i, l := range w.logos {
		images = fmt.Appendf(images, "/I%d %s", i, ref(l.object))
	}
	for i := range w.written {
		kids = append(append(kids, ref(w.firstPage+i)...), ' ')
	}
	if w.err != nil {
		return nil, fmt.Errorf("the PDF could not be written: %w", w.err)
	}
	w.put(w.resources, fmt.Sprintf("<</Font<<%s>>/XObject<<%s>>>>", fonts, images))
	w.put(w.tree, fmt.Sprintf("<</Type/Pages/Count %d/Kids[%s]>>", w.written, kids))
	w.put(w.catalog,
		"<</Type /Catalog/Lang(en)/Pages "+ref(w.tree)+w.writeOutline()+w.attachmentIndex()+w.archiveEntries()+">>")
	author := ""
	if w.info.Author != "" {
		author = "/Author " + text(w.info.Author)
	}
	// The title is the file's last, by which a bundle is told from a sheet.
	info := w.add(fmt.Sprintf("<</Title %s%s/Creator %s/CreationDate%s/ModDate%[4]s/Keywords (%s)>>",
		text(w.info.Title), author, text(w.info.Creator), date, sealPrefix+blankSeal))
	w.close(w.catalog, info)
	seal(w.data)
	return w.data, nil
}

// attachmentIndex keeps the keys of released sheets, which scripts may use. A reader needs them in order as text.
func (w *Writer) attachmentIndex() string {
	if w.attached == nil {
		return ""
	}
	var names, list []string
	for i, object := range w.attached {
		names = append(names, fmt.Sprintf("(Attachement%d)%s", i+1, ref(object)))
		list = append(list, ref(object))
	}
	slices.Sort(names)
	index := "/Names<</EmbeddedFiles<</Names[" + strings.Join(names, "\n") + "]>>>>"
	if w.info.Archive == 3 {
		index += "/AF[" + strings.Join(list, " ") + "]"
	}
	return index
}
