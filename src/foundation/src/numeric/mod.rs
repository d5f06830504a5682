//! General numerical tools. Nothing here knows any finance.

pub mod differences;
pub mod lanes;
pub mod matrix;
pub mod maximize;
pub mod normal;
mod quadratic_program;
pub mod random;
pub mod regression;
pub mod root;
pub mod sampling;
pub mod statistics;
pub mod student;
pub mod sum_of_logs;
