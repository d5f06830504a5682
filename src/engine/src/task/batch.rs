//! Jobs made of many independent parts, which threads or workers can share out.
//!
//! A part depends only on the request and its own index, so the report does not depend on how many run at once.

use foundation::message::{Result, say};
use foundation::parallel::in_parallel;
use foundation::progress::{Progress, during};
use serde::{Deserialize, Serialize};

use super::request::BatchRequest;
use crate::analysis::forecast_test::Forecasts;
use crate::analysis::fund::{Admission, Fund};
use crate::analysis::lab::{Lab, Repetition};
use crate::analysis::panel::{Panel, PanelCell};
use crate::analysis::sector::Sector;
use crate::report::{Body, Month, Report};

pub enum Batch {
    Lab(Box<Lab>),
    Panel(Box<Panel>),
    Sector(Box<Sector>),
    Fund(Box<Fund>),
}

#[derive(Serialize, Deserialize)]
pub enum Part {
    Repetition(Repetition),
    Cell(PanelCell),
    Forecasts(Forecasts),
    Month(Month),
    Bank(Admission),
}

impl Batch {
    pub fn new(request: BatchRequest) -> Result<Self> {
        Ok(match request {
            BatchRequest::Simulate(lab) => lab.check().map(|()| Self::Lab(Box::new(lab)))?,
            BatchRequest::Panel(plan, source) => Self::Panel(Box::new(Panel::new(plan, source)?)),
            BatchRequest::Fund(plan, source) => {
                let (data, warnings) = source.load()?;
                Self::Fund(Box::new(Fund::new(plan, data, warnings)?))
            }
            BatchRequest::Sector(plan, source) => {
                let (data, warnings) = source.load()?;
                Self::Sector(Box::new(Sector::new(plan, data, warnings)?))
            }
        })
    }

    pub fn part_count(&self) -> usize {
        match self {
            Self::Lab(lab) => lab.repetitions,
            Self::Panel(panel) => panel.cells.len() + panel.forecast_count(),
            Self::Sector(sector) => sector.month_ends.len(),
            Self::Fund(fund) => fund.traded.len(),
        }
    }

    pub fn part(&self, index: usize) -> Part {
        match self {
            Self::Lab(lab) => Part::Repetition(lab.repeat(index)),
            Self::Panel(panel) if index < panel.cells.len() => Part::Cell(panel.cell(index)),
            Self::Panel(panel) => Part::Forecasts(panel.forecasts(index - panel.cells.len())),
            Self::Sector(sector) => Part::Month(sector.month(index)),
            Self::Fund(fund) => Part::Bank(fund.fit(index)),
        }
    }

    /// The report of the parts that are done, which must be in order. Only a fund has much work left to do.
    pub fn assemble(&self, parts: Vec<Part>, progress: &mut dyn FnMut(Progress)) -> Result<Report> {
        let (mut repetitions, mut cells, mut months, mut banks) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
        let mut forecasts = Vec::new();
        for part in parts {
            match part {
                Part::Repetition(repetition) => repetitions.push(repetition),
                Part::Cell(rows) => cells.push(rows),
                Part::Forecasts(month) => forecasts.push(month),
                Part::Month(month) => months.push(month),
                Part::Bank(outcome) => banks.push(outcome),
            }
        }
        Ok(Report::new(match self {
            Self::Lab(lab) => Body::Simulate(Box::new(lab.report(repetitions)?)),
            Self::Panel(panel) => Body::Panel(Box::new(panel.report(cells, &forecasts)?)),
            Self::Sector(sector) => Body::Sector(Box::new(sector.report(months)?)),
            Self::Fund(fund) => Body::Fund(Box::new(fund.report(banks, progress)?)),
        }))
    }

    pub fn run(&self, threads: usize, progress: &mut dyn FnMut(Progress)) -> Result<Report> {
        let parts =
            in_parallel(self.part_count(), threads, &|index| self.part(index), &mut during(say::WORKING, progress));
        self.assemble(parts, progress)
    }
}
