package codes

import (
	"slices"
	"strings"

	"geosheet/calc/project"
)

// ofThrust are the checks that depend on the thrust.
const ofThrust = Overturning | Sliding | Eccentricity | Bearing | Members

// variant is the combination again, for some of its checks.
func (c *Combination) variant(id, name string, checks Checks, assumptions ...string) *Combination {
	v := *c
	v.ID, v.Name, v.Varies = strings.TrimPrefix(c.ID+"_"+id, "_"), c.Name+", "+name, c
	if c.ID == "" {
		v.Name = strings.ToUpper(name[:1]) + name[1:]
	}
	v.Checks &= checks
	v.Assumptions = assumptions
	return &v
}

// withVariants lists the combination, and each state of the ground that can be worse.
func (c *Combination) withVariants(p *project.Project, s Subject) (list []*Combination) {
	states := []*Combination{c}
	if s.TwoStates {
		undrained := c.variant("undrained", "undrained", ofThrust|Slip)
		undrained.ShortTerm = true
		states = append(states, undrained)
	}
	if !s.Joint && p.Dug() > 0 && p.Wall.SoilOnToe.Value {
		for _, state := range states {
			undug := state.variant("undug", "not excavated", ofThrust,
				"The soil on the toe is also a load, so the wall is checked without the excavation too.")
			undug.Undug = true
			states = append(states, undug)
		}
	}
	if slices.ContainsFunc(p.Wall.Loads, func(l *project.StemLoad) bool { return Levers(p, l) }) {
		for _, state := range states {
			bare := state.variant("unlevered", "stem load off", ofThrust,
				"A variable moment, or a variable push above the prop, relieves the stem below it, so the wall is also checked without them.")
			bare.Unlevered = true
			states = append(states, bare)
		}
	}
	for _, state := range states {
		list = append(list, state)
		if s.Cohesive && state.Checks.Has(ofThrust) {
			list = append(list, state.cohesiveVariants(p)...)
		}
	}
	if p.Compaction.Force.Given && !c.Shaken {
		checks := Members
		if s.Joint { // the joints are a stepped wall's stem
			checks = ofThrust
		}
		compacted := c.variant("compaction", "compaction", checks,
			"Compaction is a case of its own for the stem, without variable surcharge. The small movement of the whole wall releases it, so it is left out of stability.")
		compacted.Compacted, compacted.Unsurcharged, compacted.Unlevered = true, true, true
		list = append(list, compacted)
	}
	return list
}

// cohesiveVariants are the ways in which cohesive fill can be worse.
func (c *Combination) cohesiveVariants(p *project.Project) (list []*Combination) {
	floored := c.variant("minimum", "least pressure", ofThrust,
		"Cohesion alone may not hold the ground up. In the case of least pressure, a cohesive layer presses with at least {K_min} times the effective stress, or its own coefficient if that is less, and so has no crack.")
	floored.Floored = true
	if p.Ground.Surcharge.Value > 0 && p.Pressure.Tension.Value == "water-filled" {
		bare := c.variant("unsurcharged", "no surcharge", ofThrust,
			"Surcharge shortens the water-filled crack, so the wall is also checked without its variable surcharge.")
		bare.Unsurcharged = true
		list = append(list, bare)
	}
	return append(list, floored)
}

// Levers reports a variable load that turns a stem about its prop, and so relieves the span and the base.
func Levers(p *project.Project, load *project.StemLoad) bool {
	prop := &p.Prop.Height
	above := !load.Height.Given && p.Wall.StemHeight.Value > prop.Value || load.Height.Value > prop.Value
	return prop.Given && !load.Permanent.Value && (load.Moment.Value != 0 || load.Horizontal.Value != 0 && above)
}
