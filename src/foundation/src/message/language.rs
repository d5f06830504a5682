//! The language in which this thread's messages become words.

use std::cell::Cell;

/// A catalogue's words, by the names of its entries. Where it has none, English stands in.
#[derive(Clone, Copy, Debug)]
pub struct Language(&'static [(&'static str, &'static str)]);

/// A language that Backstop has a catalogue for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Locale {
    English,
    Chinese,
}

thread_local! {
    static SPOKEN: Cell<Language> = const { Cell::new(Language::ENGLISH) };
}

impl Language {
    pub const ENGLISH: Self = Self(&[]);

    /// Reads lines of `NAME = words`, and keeps them for good.
    pub fn of_catalogue(text: &str) -> Self {
        let entry = |(name, words): (&str, &str)| {
            (&*String::from(name.trim()).leak(), &*words.trim().replace("\\n", "\n").leak())
        };
        Self(text.lines().filter_map(|line| line.split_once('=')).map(entry).collect::<Vec<_>>().leak())
    }

    pub fn spoken() -> Self {
        SPOKEN.get()
    }

    pub fn speak(self) {
        SPOKEN.set(self);
    }

    /// Speaks it for the length of `work`.
    pub fn during<T>(self, work: impl FnOnce() -> T) -> T {
        let before = SPOKEN.replace(self);
        let outcome = work();
        before.speak();
        outcome
    }

    pub fn words(self, name: &str) -> Option<&'static str> {
        self.0.iter().find(|entry| entry.0 == name).map(|entry| entry.1)
    }

    pub fn names(self) -> impl Iterator<Item = &'static str> {
        self.0.iter().map(|entry| entry.0)
    }
}
