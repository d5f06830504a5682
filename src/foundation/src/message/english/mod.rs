//! The English catalogue: every phrase that Backstop can say, by area. A setting's own words are declared with it.
//!
//! `NAME = "words";` is a fixed phrase, and `name(a, b) = "words with {a} and {b}";` a function that makes a message.
//! `NAME = "heading" => MEANING;` is a heading that the glossary explains. A name in lower case with hyphens is the
//! phrase's code. The styles that may follow a field, as in `{debt:money}`, are listed in `wording.rs`.
//!
//! A setting's name stands in `backticks`, which the page and the command line each rewrite as their users know it.
//! An error about one setting is worded to follow that setting's name.

/// Makes a [`Phrase`](super::Phrase) from its name, its fields and its English words.
#[macro_export]
macro_rules! phrase {
    ($name:expr, $($field:ident)*, $english:literal) => {
        $crate::message::Phrase::of_entry(concat!($name, $(" ", stringify!($field),)* "\n", $english))
    };
}

macro_rules! item {
    ($name:ident = $english:literal) => {
        pub const $name: $crate::message::Phrase = phrase!(stringify!($name), , $english);
    };
    ($name:ident = $english:literal => $meaning:ident) => {
        pub const $name: $crate::message::Term =
            $crate::message::Term { heading: phrase!(stringify!($name), , $english), meaning: super::$meaning };
    };
    ($name:ident($($field:ident)+) = $english:literal) => {
        pub fn $name($($field: impl Into<$crate::message::Value>),+) -> $crate::message::Message {
            $crate::message::Message::new(phrase!(stringify!($name), $($field)+, $english), vec![$($field.into()),+])
        }
    };
}

macro_rules! phrases {
    ($($name:ident $(($($field:ident),+))? = $english:literal $(=> $meaning:ident)?;)*) => {
        $(item!($name $(($($field)+))? = $english $(=> $meaning)?);)*

        pub(super) const ALL: &[$crate::message::Phrase] = &[$(phrase!(stringify!($name), $($($field)+)?, $english)),*];
    };
}

mod audit;
mod banks;
mod browser;
mod choices;
mod common;
mod default_point;
mod documents;
mod files;
mod fit;
mod glossary;
mod insurer;
mod lab;
mod models;
mod price;
mod program;
mod questions;
mod referee;
mod scenario;
mod sector;
mod series;
mod working;

pub use audit::*;
pub use banks::*;
pub use browser::*;
pub use choices::*;
pub use common::*;
pub use default_point::*;
pub use documents::*;
pub use files::*;
pub use fit::*;
pub use glossary::*;
pub use insurer::*;
pub use lab::*;
pub use models::*;
pub use price::*;
pub use program::*;
pub use questions::*;
pub use referee::*;
pub use scenario::*;
pub use sector::*;
pub use series::*;
pub use working::*;

/// The phrases that remarks on files are made of. Those are stored, so rename none lightly.
pub(super) fn storable() -> impl Iterator<Item = super::Phrase> {
    files::ALL.iter().chain(common::ALL).copied()
}

/// Every phrase, for the tests that hold the catalogues to one another.
pub fn all() -> Vec<super::Phrase> {
    [
        audit::ALL,
        banks::ALL,
        browser::ALL,
        choices::ALL,
        common::ALL,
        default_point::ALL,
        documents::ALL,
        files::ALL,
        fit::ALL,
        glossary::ALL,
        insurer::ALL,
        lab::ALL,
        models::ALL,
        price::ALL,
        program::ALL,
        questions::ALL,
        referee::ALL,
        scenario::ALL,
        sector::ALL,
        series::ALL,
        working::ALL,
    ]
    .concat()
}
