package words

import (
	"geosheet/calc/formula"
	"geosheet/calc/sheet"
)

// MarginHeads are the heads of a table of margins.
func MarginHeads(s *sheet.Sheet) [4]string {
	if s.Verdict() == sheet.Fail {
		return [4]string{"Input", "Now", "Passes at", "Last check to pass"}
	}
	return [4]string{"Input", "Now", "Fails at", "First check to fail"}
}

// Margin is a row of that table.
func Margin(s *sheet.Sheet, m *sheet.Margin) [4]string {
	system := s.Project.System
	quantity := func(held float64) string {
		return m.Unit.Attach(formula.Trimmed(m.Unit.Show(held, system), m.Decimals), system)
	}
	row := [4]string{m.Title, "none", "", ""}
	if m.Value != nil {
		row[1] = quantity(*m.Value)
	}
	failing := s.Verdict() == sheet.Fail
	switch {
	case !m.Turns && m.Reason != "":
		row[2], row[3] = "–", "It cannot be tried: "+m.Reason
	case !m.Turns && m.Limit == valueOr(m.Value, m.Limit):
		row[2], row[3] = "–", "It can go no further."
	case !m.Turns && failing:
		row[2], row[3] = "–", "It still fails at "+quantity(m.Limit)+"."
	case !m.Turns:
		row[2], row[3] = "–", "It still passes at "+quantity(m.Limit)+"."
	case failing:
		row[2] = quantity(m.PassesAt)
	default:
		row[2] = quantity(m.FailsAt)
	}
	if m.Check != nil {
		row[3] = m.Check.Title
	} else if m.Turns {
		row[3] = "No solution: " + m.Reason
	}
	return row
}

func valueOr(value *float64, otherwise float64) float64 {
	if value == nil {
		return otherwise
	}
	return *value
}

// MarginBasis says how the margins are to be read.
func MarginBasis(s *sheet.Sheet) string {
	text := "Each input is changed alone and the whole calculation is repeated, with every required factor in place."
	if len(s.Members) > 0 {
		text += " Bars that the project does not fix are chosen afresh each time."
	}
	if !s.Complete() {
		text += " A check that is NOT CHECKED has no part in this."
	}
	return text
}
