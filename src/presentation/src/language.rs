//! The catalogues that are built into the program. The page fetches its own, so an English visitor downloads none.

use std::sync::OnceLock;

use foundation::message::{Language, Locale};

macro_rules! catalogue {
    ($($area:ident)*) => { concat!($(include_str!(concat!("chinese/", stringify!($area), ".txt"))),*) };
}

const CHINESE: &str = catalogue!(
    audit banks browser choices common default_point documents files fit glossary insurer lab models price program
    questions referee scenario sector series setting working
);

/// Without a `locale`, the language in use.
pub fn language(locale: Option<Locale>) -> Language {
    static PARSED: OnceLock<Language> = OnceLock::new();
    match locale {
        Some(Locale::Chinese) => *PARSED.get_or_init(|| Language::of_catalogue(CHINESE)),
        Some(Locale::English) => Language::ENGLISH,
        None => Language::spoken(),
    }
}
