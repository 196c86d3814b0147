package earth

import (
	"strconv"

	"geosheet/calc/internal/record"
	. "geosheet/calc/internal/record/notation"
	"geosheet/calc/internal/record/sources"
)

// CompareStates sets the three coefficients side by side, for layers that have a friction angle.
func (t *Thrust) CompareStates() {
	d := t.diagram
	r := d.r
	table := r.Table("For comparison only: the three states for level ground and a smooth vertical back, after Rankine and Jaky", "Layer")
	phi := table.Column("", "φ", "Friction angle", Angle)
	active := table.Column("level_ka_#", "K_a,L#", "Active", Number)
	rest := table.Column("level_k0_#", "K_0,L#", "At rest", Number)
	passive := table.Column("level_kp_#", "K_p,L#", "Passive", Number)
	rows := 0
	for _, layer := range d.reached() {
		if layer.Input.HasStrength() {
			row := table.Row("Layer " + strconv.Itoa(layer.Entry))
			angle := row.Repeat(phi, r.Input(&layer.Input.FrictionAngle))
			row.Apply(active, LevelActive, Args{"φ": angle})
			row.Apply(rest, normallyConsolidated, Args{"φ": angle})
			row.Apply(passive, LevelPassive, Args{"φ": angle})
			rows++
		}
	}
	if rows > 0 {
		r.Refer(sources.Rankine)
		r.Refer(sources.Jaky)
		r.Section(record.OnStates)
		table.Close()
	}
}
