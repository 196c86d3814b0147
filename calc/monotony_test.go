package calc_test

import (
	"flag"
	"regexp"
	"slices"
	"strings"
	"testing"

	. "geosheet/calc/testdata/trial"

	"geosheet/calc/sheet"
	"geosheet/calc/testdata/random"
)

// Each change reports whether the project had anything for it to change.
var worsenings = map[string]func(d *random.Draft) bool{
	"weaker backfill":   func(d *random.Draft) bool { return weaken(d.All("[[layer]]")) },
	"weaker foundation": func(d *random.Draft) bool { return weaken(d.All("[foundation]")) },
	"weaker strata":     func(d *random.Draft) bool { return weaken(d.All("[[stratum]]")) },
	"steeper front": func(d *random.Draft) bool {
		d.Table("[front]").Numbers["slope"] += 4
		return true
	},
	"more excavation": func(d *random.Draft) bool {
		d.Table("[front]").Numbers["excavation"] += 0.15
		return d.Table("[front]").Choice("excavation") == ""
	},
	"more surcharge": func(d *random.Draft) bool {
		if len(d.All("[wall]")) == 0 {
			return false
		}
		d.Table("[ground]").Numbers["surcharge"] += 6
		return true
	},
	"higher water": func(d *random.Draft) bool {
		depth, wet := d.Table("[water]").Numbers["depth"]
		wet = wet && len(d.All("[wall]")) > 0
		if wet {
			d.Table("[water]").Numbers["depth"] = 0.75 * depth
		}
		return wet
	},
}

func weaken(soils []*random.Table) bool {
	for _, soil := range soils {
		soil.Numbers["friction_angle"] *= 0.93
		soil.Numbers["cohesion"] *= 0.8
		if strength := soil.Numbers["undrained_strength"]; strength > 0 {
			soil.Numbers["undrained_strength"] = 0.8 * strength
		}
	}
	return len(soils) > 0
}

// explained gives the reason, if there is one, that a worse input may truly ease a check.
func explained(change string, before, after *sheet.Sheet, c, now *sheet.Check) string {
	backwards := slices.ContainsFunc(before.Values,
		func(v *sheet.Value) bool { return (v.Name == "eccentricity" || v.Name == "sum_h") && v.Number < 0 })
	pressure := c.Kind == "bearing" || c.Kind == "settlement"
	switch {
	case backwards && (pressure || c.Kind == "eccentricity"):
		return "the wall leans or is pushed back into the fill, so more thrust centres the resultant"
	case before.Project.Pressure.Tension.Value == "water-filled" && change != "weaker foundation":
		return "the crack is shorter, and holds less water"
	case change == "weaker backfill" && pressure && before.Value("back_angle") != nil:
		return "on an inclined back, the thrust's downward part acts near the heel and centres the resultant"
	case change == "higher water" && pressure:
		return "uplift takes weight off the ground"
	case change == "higher water" && before.Project.Code.Value == "aashto-lrfd" &&
		before.Project.Layers[0].FrictionAngle.Value == 0:
		return "in clay, water at a factor of 1.0 takes the place of as much earth pressure at 1.5"
	case change == "more excavation" && before.Project.Wall.SoilOnToe.Value && c.Kind != "slip":
		return "the soil on the toe was also a load; the unexcavated case keeps it"
	case c.Kind == "overturning" && before.Project.Prop.Height.Given && now.Utilisation == nil:
		return "the wall now leans on its prop"
	case change == "weaker backfill" && strings.Contains(c.ID, "compaction"):
		return "the roller's pressure does not depend on K, and is reached lower down"
	case now.Status == sheet.NotChecked && after.Verdict() == sheet.Fail:
		return "the wall now topples, and has no base pressure to settle under"
	}
	return ""
}

// successor is a check's id, or that of the main case where the soil now presses with more than the least pressure.
func successor(after *sheet.Sheet, id string) string {
	if hasCheck(after, id) {
		return id
	}
	return strings.NewReplacer("_minimum", "", "minimum.", "").Replace(id)
}

// A check that grows no easier cannot turn from FAIL to PASS, whatever its limit.
func TestWorseInputEasesNoCheck(t *testing.T) {
	compared := 0
	for seed := range uint64(*projects) {
		draft := [...]func(uint64) *random.Draft{random.Wall, random.Wall, random.Wall, random.Footing}[seed%4]
		before, err := Attempt(draft(seed).String())
		if err != nil {
			continue
		}
		for change, worsen := range worsenings {
			d := draft(seed)
			if !worsen(d) {
				continue
			}
			after, err := Attempt(d.String())
			if err != nil {
				continue // the worse input has no solution
			}
			for _, was := range before.ChecksByID() {
				if ofConcrete.MatchString(was.ID) {
					continue // its bars are chosen afresh
				}
				if was.Kind == "block_sliding" && !hasCheck(after, successor(after, was.ID)) {
					continue // the stratum is no longer the weaker soil
				}
				is := Check(t, after, successor(after, was.ID))
				compared++
				eased := was.Status == sheet.Fail && is.Status != sheet.Fail ||
					was.Utilisation != nil && is.Status == sheet.Pass && is.Utilisation.Num() < 0.998*was.Utilisation.Number
				if eased && explained(change, before, after, was, is) == "" {
					t.Errorf("seed %d: %s eases %s from %v to %v\n%s", seed, change, was.ID, was.Utilisation.Num(),
						is.Utilisation.Num(), d)
				}
			}
		}
	}
	if compared < 5**projects {
		t.Errorf("only %d checks were compared", compared)
	}
}

var projects = flag.Int("projects", 100, "how many seeded random projects to make worse")

var ofConcrete = regexp.MustCompile(`^(stem|toe|heel|key|width|length)_|^punching`)

func hasCheck(s *sheet.Sheet, id string) bool {
	return slices.ContainsFunc(s.Checks, func(c *sheet.Check) bool { return c.ID == id })
}
