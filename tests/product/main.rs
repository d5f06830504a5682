//! Tests of the `backstop` program, run as a user runs it. Expected values come from outside the code.

mod errors;
mod fits;
mod prices;
mod scenarios;
mod support;
