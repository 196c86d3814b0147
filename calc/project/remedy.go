package project

import (
	"slices"
	"strings"
)

// remedy is advice that changes a project, and so can be tried before it is given.
type remedy struct {
	text   string
	change func(*Project)
}

func theory(text, value string) remedy {
	return remedy{text, func(p *Project) { p.Pressure.Theory.Value = value }}
}

var withoutEarthquake = remedy{"remove [seismic]", func(p *Project) {
	p.Seismic.Kh.Given = false
	p.Seismic.FluidPressure.Given = false
}}

// advise ends a message with what is sure, and with those remedies that lead to no new refusal.
func (r *reader) advise(sure string, remedies ...remedy) string {
	var texts []string
	if sure != "" {
		texts = append(texts, sure)
	}
	for _, remedy := range remedies {
		if !r.trial && r.accepts(remedy) {
			texts = append(texts, remedy.text)
		}
	}
	return "; " + strings.Join(texts, ", or ")
}

func (r *reader) accepts(remedy remedy) bool {
	if r.tried == nil {
		r.tried = map[string]bool{}
	}
	accepted, known := r.tried[remedy.text]
	if !known {
		changed := *r.project
		remedy.change(&changed)
		before := r.project.broken()
		accepted = !slices.ContainsFunc(changed.broken(), func(d Diagnostic) bool { return !slices.Contains(before, d) })
		r.tried[remedy.text] = accepted
	}
	return accepted
}

// broken lists the rules between keys that a project breaks, without advice.
func (p Project) broken() Problems {
	p.Warnings = nil
	r := &reader{project: &p, faulty: map[*Field]bool{}, trial: true}
	r.validate()
	return r.problems
}
