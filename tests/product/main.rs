//! Tests of the `backstop` program, run as a user runs it. Expected values come from outside the code.

mod allowances;
mod banks;
mod cases;
mod certainty;
mod default_points;
mod errors;
mod estimators;
mod files;
mod fits;
mod fund;
mod insurer;
mod library;
mod monte_carlo;
mod output;
mod panel_tables;
mod penalised;
mod prices;
mod scenarios;
mod sector_tables;
mod series;
mod splits;
mod students;
mod support;
