//! Tests that span several of the crates, through their inner types.

mod catalogue;
mod history;
mod layers;
mod newcomers;
mod prices;
mod random_input;
mod settings;
mod stored;
mod unfinished;
