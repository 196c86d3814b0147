package codes

import (
	"slices"
	"strings"

	"geosheet/calc/internal/record"
	"geosheet/calc/project"
)

// Subject is what decides the cases of a wall or a footing.
type Subject struct {
	Checks           Checks // those that it calls for
	Cohesive         bool   // its backfill is
	Joint            bool   // it is the body above a joint
	TwoStates        bool   // a soil has both a drained and an undrained strength
	OnStem, OnGround bool   // variable loads bear down there
	Leans            bool   // a footing has a horizontal load or a moment
}

// Variable is which of the variable loads bear down.
type Variable uint8

// The choices of variable load.
const (
	NoVariable Variable = iota
	OnStem
	AllVariable
)

// Case is one choice of weights and of variable loads, within a combination.
type Case struct {
	Suffix, Mark, Name string // of its ids, its symbols and its headings
	Heavy              bool   // the weights are at their greatest
	Variable           Variable
	AddsTo             *Case // for a wall's loaded case: the same without its variable loads
	Checks             Checks
}

// Enter is the scope of the case, within that of its combination.
func (c *Case) Enter(r record.R) record.R { return r.Variant(c.Suffix, c.Mark, c.Name) }

// List gives every case that is checked, by combination: those of the code, each
// with its variants of the pressure, and then the earthquake's.
func List(r record.R, s Subject) (list []*Combination) {
	for _, c := range forConcrete(r, ofCode(r), earthquakes(r.Project)) {
		if (s.Joint || r.Project.Bearing.HasAllowable()) && r.Project.LimitState() && !c.Shaken {
			c.presumeBearing(r)
		}
		c.Checks &= s.Checks
		list = append(list, c.withVariants(r.Project, s)...)
	}
	for _, c := range list {
		if r.Project.Kind.Value == project.KindFooting {
			if c.words == aashtoWords {
				c.words = aashtoFootingWords
			}
			c.listFootingCases(r, s)
		} else {
			c.listWallCases(r, s)
		}
	}
	return slices.DeleteFunc(list, func(c *Combination) bool { return c.Checks == 0 })
}

// presumeBearing moves the check of bearing to the unfactored combination, which an allowable pressure is for.
func (c *Combination) presumeBearing(r record.R) {
	r.Assume("Bearing is by presumed resistance: the report's allowable pressure is compared with the unfactored pressure.")
	c.Checks &^= Bearing
	if c.Checks.Has(Settlement) {
		c.Checks |= Bearing
	}
}

// earthquakes is the seismic case, for both signs of the vertical coefficient.
func earthquakes(p *project.Project) []*Combination {
	if !p.Shaken() {
		return nil
	}
	shaken := func(id, name string, reversed bool) *Combination {
		c := Unfactored(id, name, ofThrust|Slip)
		c.Shaken, c.Reversed = true, reversed
		inertia := "The wall, the soil on it and the permanent loads add their inertia; in bearing the ground does not."
		if !p.Seismic.Kh.Given {
			inertia = "No horizontal coefficient is given, so the wall and the soil on it add no inertia."
		}
		c.Assumptions = []string{"The earthquake is a pseudo-static case, unfactored and with its own limits. " + inertia}
		return c
	}
	kv := p.Seismic.Kv.Value
	if kv == 0 {
		return []*Combination{shaken("seismic", "Earthquake", false)}
	}
	up := shaken("seismic_up", "Earthquake, upward", kv < 0)
	up.Assumptions = append(up.Assumptions,
		"The vertical inertia, {k_v} times the weight, is taken both upward and downward.")
	return []*Combination{up, shaken("seismic_down", "Earthquake, downward", kv > 0)}
}

// listWallCases takes each weighting without and with the variable loads. Those on
// the stem are also tried alone, since load on the heel may centre the resultant.
func (c *Combination) listWallCases(r record.R, s Subject) {
	checks := c.Checks &^ Slip
	if !r.Project.Foundation.HasStiffness() && !slices.ContainsFunc(r.Project.Strata, (*project.Stratum).HasStiffness) {
		checks &^= Settlement
	}
	if checks == 0 {
		return
	}
	if !checks.Has(OnBase) {
		c.Cases = []*Case{{Checks: checks}}
		return
	}
	later := checks &^ (Overturning | Sliding | Flotation) // more weight only helps these
	for i, heavy := range c.weightings(r) {
		bare := &Case{Heavy: heavy, Checks: checks}
		if i > 0 {
			bare = &Case{Suffix: "_heavy", Mark: "H", Name: "greatest weights", Heavy: heavy, Checks: later}
		}
		c.Cases = append(c.Cases, bare)
		if c.Unsurcharged || !checks.Has(Eccentricity|Bearing|Settlement|Members) {
			continue
		}
		if s.OnStem && s.OnGround {
			c.Cases = append(c.Cases, bare.loaded("_stem_loaded", "Q", "variable load on the stem only", OnStem, later))
		}
		if s.OnStem || s.OnGround {
			c.Cases = append(c.Cases, bare.loaded("_loaded", "L", "variable load on", AllVariable, later))
		}
	}
}

func (c *Case) loaded(suffix, mark, name string, variable Variable, checks Checks) *Case {
	name = strings.TrimPrefix(c.Name+", "+name, ", ")
	return &Case{Suffix: c.Suffix + suffix, Mark: c.Mark + mark, Name: name, Heavy: c.Heavy, Variable: variable, AddsTo: c,
		Checks: checks}
}
