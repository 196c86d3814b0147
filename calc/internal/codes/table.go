package codes

import (
	"slices"
	"strings"

	"geosheet/calc/formula"
	"geosheet/calc/internal/record"
)

// factorColumn is one kind of factor, in every combination.
type factorColumn struct {
	head, symbol string
	of           func(*Combination) Key
}

var eurocodeColumns = []factorColumn{
	{"Permanent", "γ_G", func(c *Combination) Key { return c.Earth }},
	{"Favourable", "γ_Gf", func(c *Combination) Key { return c.Soil.Min }},
	{"Variable", "γ_Q", func(c *Combination) Key { return c.Traffic }},
	{"Structure, permanent", "γ_G", func(c *Combination) Key { return unless(c.Structure.Max, c.Earth) }},
	{"Structure, favourable", "γ_Gf", func(c *Combination) Key { return unless(c.Structure.Min, c.Soil.Min) }},
	{"Structure, variable", "γ_Q", func(c *Combination) Key { return unless(c.Live, c.Traffic) }},
	{"tan φ′", "γ_φ", func(c *Combination) Key { return c.Friction }},
	{"c′", "γ_c", func(c *Combination) Key { return c.Cohesion }},
	{"Undrained", "γ_cu", func(c *Combination) Key { return c.Undrained }},
	{"Bearing", "γ_Rv", func(c *Combination) Key { return c.Divisors.Bearing }},
	{"Sliding", "γ_Rh", func(c *Combination) Key { return c.Divisors.Sliding }},
	{"Passive", "γ_Re", func(c *Combination) Key { return c.Divisors.Passive }},
	{"Slip", "γ_Rs", func(c *Combination) Key { return c.Divisors.Slip }},
}

var aashtoColumns = []factorColumn{
	{"Structure", "γ_DC", func(c *Combination) Key { return c.Structure.Pick(c.Heavy[0]) }},
	{"Soil", "γ_EV", func(c *Combination) Key { return c.Soil.Pick(c.Heavy[0]) }},
	{"Surcharge", "γ_ES", func(c *Combination) Key { return c.Surcharge.Pick(c.Heavy[0]) }},
	{"Earth", "γ_EH", func(c *Combination) Key { return c.Earth }},
	{"Live", "γ_LS", func(c *Combination) Key { return c.Traffic }},
	{"Water", "γ_WA", func(c *Combination) Key { return c.Water.Max }},
	{"Bearing", "φ_b", func(c *Combination) Key { return c.Multipliers.Bearing }},
	{"Sliding", "φ_τ", func(c *Combination) Key { return c.Multipliers.Sliding }},
	{"Passive", "φ_ep", func(c *Combination) Key { return c.Multipliers.Passive }},
	{"Slip", "φ_os", func(c *Combination) Key { return c.Multipliers.Slip }},
}

func unless(key, same Key) Key {
	if key == same {
		return ""
	}
	return key
}

// Tabulate sets out, combination by combination, the factors that the calculation has used.
func Tabulate(r record.R, list []*Combination) {
	own := slices.DeleteFunc(slices.Clone(list), func(c *Combination) bool {
		return c.Varies != nil || !c.LimitState || c.ofConcrete
	})
	if !r.Drawn() || len(own) == 0 {
		return
	}
	kinds, caption := aashtoColumns, "Load and resistance factors"
	if own[0].Eurocode {
		kinds, caption = eurocodeColumns, "Partial factors on actions, strengths and resistances"
	}
	tabulate(r, caption+" ("+own[0].words.Clauses["factors"]+")", kinds, own)
}

func tabulate(r record.R, caption string, kinds []factorColumn, list []*Combination) {
	r.Section(record.OnFactors)
	table := r.Table(caption, "Combination")
	var columns []record.Column
	for _, kind := range kinds {
		columns = append(columns, table.Column("", kind.symbol, kind.head, formula.Factor))
	}
	for _, c := range list {
		row := table.Row(strings.TrimSuffix(c.Name+": "+c.sets, ": "))
		for i, kind := range kinds {
			if key := kind.of(c); key != "" {
				row.Repeat(columns[i], r.Worked(factorKey(r.Project, key)))
			}
		}
	}
	table.Close()
}
