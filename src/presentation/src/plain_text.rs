//! A report as text for a terminal.

use std::fmt::{self, Display, Formatter};
use std::iter::repeat_n;

use foundation::message::{Message, say};
use foundation::text::format::printable;
use foundation::text::lines::width;

use super::figures_used::SourceShown;
use super::{Card, CardRole, Cell, Presentation, Table};

impl Display for Presentation {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        let mut lines = vec![self.sentence.clone(), self.context.clone()];
        lines.extend(self.method.clone());
        lines.extend(self.cards.iter().filter_map(card_line));
        if let Some(used) = &self.figures_used {
            lines.push(used.line.clone());
            let source = |it: &SourceShown| say::verbatim(format!("  {}", say::titled(it.figure, it.place.clone())));
            lines.extend(used.sources.iter().map(source));
        }
        lines.extend(self.remedies.clone());
        lines.extend(self.contrast.iter().chain(&self.remark).cloned());
        // The intervals and the warnings say all that the verdict on trust does.
        let findings = self.sections.iter().filter(|section| section.topic != crate::Topic::Trust);
        lines.extend(findings.filter_map(|section| section.lead.clone()));
        lines.iter().try_for_each(|line| writeln!(out, "{}", printable(&line.words())))?;
        if !self.warnings.is_empty() {
            writeln!(out)?;
        }
        for warning in &self.warnings {
            writeln!(out, "{}", printable(&warning.labelled().words()))?;
        }
        self.main_tables().try_for_each(|table| write!(out, "\n{table}"))
    }
}

/// Only a fit's card has a verdict, and says more than the tables do.
fn card_line(card: &Card) -> Option<Message> {
    let (label, premium, verdict) = (card.label.clone(), card.premium()?, card.verdict.clone()?);
    let figure = match premium.interval.clone() {
        Some(interval) => say::card_with_interval(label, &premium.value, interval),
        None => say::card_line(label, &premium.value),
    };
    let mark = (card.is_doubtful && card.role == CardRole::Headline).then(|| say::IS_DOUBTFUL.into());
    Some(Message::sentences([figure].into_iter().chain(mark).chain([verdict])))
}

impl Display for Table {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        let depth = self.columns.iter().map(|title| title.lines().count()).max().unwrap_or(1);
        let heading =
            |line: usize| self.columns.iter().map(move |title| Cell::text(title.lines().nth(line).unwrap_or("")));
        let header: Vec<Vec<Cell>> = (0..depth).map(|line| heading(line).collect()).collect();
        let rows = || header.iter().chain(&self.rows);

        let taken = |cell: &Cell| width(cell.shown()) + usize::from(cell.is_doubtful);
        let mut layout: Vec<(usize, bool)> =
            (0..self.columns.len()).map(|column| (0, self.is_numeric(column))).collect();
        for row in rows() {
            row.iter().zip(&mut layout).for_each(|(cell, (widest, _))| *widest = taken(cell).max(*widest));
        }

        writeln!(out, "{}", printable(&self.title))?;
        let mut line = String::new();
        for row in rows() {
            line.clear();
            for (cell, &(widest, is_numeric)) in row.iter().zip(&layout) {
                let room = widest - taken(cell);
                let (before, after) = if is_numeric { (room, 0) } else { (0, room) };
                line.extend(repeat_n(' ', 2 + before));
                line.extend([cell.shown(), if cell.is_doubtful { "*" } else { "" }]);
                line.extend(repeat_n(' ', after));
            }
            writeln!(out, "{}", printable(line.trim_end()))?;
        }
        if self.note.is_empty() { Ok(()) } else { writeln!(out, "  {}", self.note) }
    }
}
