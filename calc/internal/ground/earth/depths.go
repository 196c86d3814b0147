package earth

import (
	"strconv"

	"geosheet/calc/internal/record"
	. "geosheet/calc/internal/record/notation"
	"geosheet/calc/sheet"
)

// listOrdinates gives the pressures at the depths that were asked for, before any load factor.
func (d *diagram) listOrdinates() {
	r, depths := d.r, &d.p.Depths
	if !depths.Given || r.Quick || d.plane.Unlisted {
		return
	}
	r.Use(&depths.Field)
	t := r.Table("Pressures at the chosen depths; at a boundary, in the soil above it", "")
	depth := t.Column("", "z_d", "Depth", Length)
	earth := t.Column("earth_at_#", "p_z#", "Earth", Pressure)
	water := t.Column("water_at_#", "u_z#", "Water", Pressure)
	loads := t.Column("load_at_#", "p_qz#", "Loads", Pressure)
	compacted := t.Column("compacted_at_#", "p_rz#", "Locked in", Pressure)
	for i, given := range depths.Value {
		if given.Value > d.plane.Height.Number+1e-6 {
			r.Refuse(&depths.Field, "entry "+strconv.Itoa(i+1)+" is below the foot of the wall; lessen it")
		}
		row := t.Row("")
		z := row.Repeat(depth, r.Input(given))
		write := func(column record.Column, w record.Working) {
			if row.Write(column, w) == nil {
				row.Measured(column, 0)
			}
		}
		write(earth, d.earthAt(z))
		write(water, d.waterAt(z))
		write(loads, d.loadsAt(r.Variant("_at_"+strconv.Itoa(i+1), "z"+strconv.Itoa(i+1), ""), z))
		if d.locked != nil {
			write(compacted, d.locked(z))
		}
	}
	t.Close()
}

func (d *diagram) earthAt(z *sheet.Value) record.Working {
	for _, s := range d.stretches {
		if z.Number <= s.bottom.Number+1e-6 {
			return d.ownAt(s, z)
		}
	}
	return record.Defer("p", Args{"p": nil})
}

func (d *diagram) waterAt(z *sheet.Value) record.Working {
	level := d.waterTop
	if d.crack != nil && d.p.Pressure.Tension.Value == "water-filled" && z.Number <= d.crack.Number {
		level = nil
	} else if !d.wet || z.Number <= level.Num() {
		return record.Defer("u", Args{"u": nil})
	}
	return record.Defer("γw*(z - zw)", Args{"γw": d.r.Input(&d.p.Water.UnitWeight), "z": z, "zw": level})
}

func (d *diagram) loadsAt(r record.R, z *sheet.Value) record.Working {
	var sum record.Series
	for _, pressure := range d.local {
		sum.Add("p#", Args{"p": pressure(r, z)})
	}
	return record.Defer(sum.Sum(), sum.With(nil))
}
