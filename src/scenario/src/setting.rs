//! What a setting is, and how its text is read.

use std::ops::{Deref, RangeInclusive};

use foundation::calendar;
use foundation::message::{Message, Phrase, Problem, Result, Value, say};
use foundation::text::format::exact;
use foundation::text::number::{Typed, parse_typed};
use jiff::civil::Date;
use serde::{Serialize, Serializer};

use crate::Scenario;

pub(crate) type Condition = fn(&Scenario) -> bool;

/// One input. Its name is the flag on the command line and the key in a link.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Setting {
    pub name: &'static str,
    pub words: SettingWords,
    pub kind: Kind,
    pub unit: Option<Phrase>,
    /// The usual one. [`Scenario::default_of`] gives that which is in force.
    pub default: Option<&'static str>,
    #[serde(skip)]
    pub(crate) other_default: Option<(Condition, &'static str)>,
    /// Where it does not hold, the setting has no effect.
    #[serde(skip)]
    pub(crate) condition: Option<Condition>,
    /// Whether people are offered it. One that is not is written only by Backstop.
    pub is_listed: bool,
    /// Whether it is a choice of method, which alone may carry over to other data. Any other describes its data.
    pub is_method: bool,
    /// Other spellings of its choices, each with the usual one.
    pub spellings: &'static [(&'static str, &'static str)],
}

#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(tag = "type", content = "of", rename_all = "kebab-case")]
pub enum Kind {
    Number(Limits),
    /// A fraction, or a percentage when it ends in `%`.
    Share(Limits),
    Whole(Limits),
    #[serde(rename = "choice")]
    OneOf(#[cfg_attr(target_arch = "wasm32", tsify(type = "[string, string][]"))] Choices),
    /// Any of these values, separated by commas.
    List(#[cfg_attr(target_arch = "wasm32", tsify(type = "[string, string][]"))] Choices),
    Date,
    Text,
}

/// A setting's label, its explanation, and its usual size.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct SettingWords {
    pub label: Phrase,
    pub help: Phrase,
    pub typical: Option<Phrase>,
}

/// A setting whose every choice stands for a value of `T`, so that none can be read as another.
#[derive(Clone, Copy)]
pub struct Choice<T: 'static> {
    setting: Setting,
    /// In the order of the setting's choices.
    values: &'static [T],
}

impl<T: Copy> Choice<T> {
    pub(crate) const fn new(setting: Setting, values: &'static [T]) -> Self {
        Self { setting, values }
    }

    pub const fn setting(self) -> Setting {
        self.setting
    }

    pub fn read(&self, text: &str) -> Result<T> {
        Ok(self.values[self.position_of(text)?])
    }

    /// The text that chooses `value`.
    pub fn text_of(&self, value: T) -> &'static str
    where
        T: PartialEq,
    {
        self.values.iter().position(|known| *known == value).map_or("", |position| self.choices()[position].0)
    }
}

impl<T> Deref for Choice<T> {
    type Target = Setting;

    fn deref(&self) -> &Setting {
        &self.setting
    }
}

/// A value, and its label.
pub type Labelled = (&'static str, Phrase);

#[derive(Clone, Copy, Debug)]
pub enum Choices {
    Fixed(&'static [Labelled]),
    /// Those of the models or estimators that are registered.
    Registered(fn() -> Vec<Labelled>),
}

impl Choices {
    fn list(self) -> Vec<Labelled> {
        match self {
            Self::Fixed(choices) => choices.to_vec(),
            Self::Registered(list) => list(),
        }
    }
}

impl Serialize for Choices {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.list().serialize(serializer)
    }
}

#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Limits {
    pub low: f64,
    pub high: f64,
    /// Whether zero itself is refused, as it is for a price or a volatility.
    pub is_positive: bool,
}

pub(super) const fn between(low: f64, high: f64) -> Limits {
    Limits { low, high, is_positive: false }
}

/// Above zero. Figures under 1e-100 are refused too, since their squares and ratios leave double precision.
pub(super) const fn up_to(high: f64) -> Limits {
    Limits { low: 1e-100, high, is_positive: true }
}

pub(super) fn items(list: &str) -> impl Iterator<Item = &str> {
    list.split([',', ';', ' ']).filter(|item| !item.is_empty())
}

impl Setting {
    pub(super) const fn new(name: &'static str, words: SettingWords, kind: Kind) -> Self {
        let unit = if matches!(kind, Kind::Share(_)) { Some(say::UNIT_PERCENT) } else { None };
        Self {
            name,
            words,
            kind,
            unit,
            default: None,
            other_default: None,
            condition: None,
            is_listed: true,
            is_method: false,
            spellings: &[],
        }
    }

    /// Lets a list hold this and a [`Choice`] alike.
    pub const fn setting(self) -> Self {
        self
    }

    /// The same with any number of its choices.
    pub(super) const fn as_list(self) -> Self {
        if let Kind::OneOf(choices) = self.kind { Self { kind: Kind::List(choices), ..self } } else { self }
    }

    pub(super) const fn unit(self, unit: Phrase) -> Self {
        Self { unit: Some(unit), ..self }
    }

    pub(super) const fn default(self, default: &'static str) -> Self {
        Self { default: Some(default), ..self }
    }

    /// Another default, for the scenarios of which `condition` holds.
    pub(super) const fn unless(self, condition: Condition, default: &'static str) -> Self {
        Self { other_default: Some((condition, default)), ..self }
    }

    pub(super) const fn only_if(self, condition: Condition) -> Self {
        Self { condition: Some(condition), ..self }
    }

    pub(super) const fn of_method(self) -> Self {
        Self { is_method: true, ..self }
    }

    pub(super) const fn unlisted(self) -> Self {
        Self { is_listed: false, ..self }
    }

    pub(super) const fn also_spelled(self, spellings: &'static [(&'static str, &'static str)]) -> Self {
        Self { spellings, ..self }
    }

    /// The usual spelling of a choice; any other text as it is.
    pub fn respelled<'a>(&self, text: &'a str) -> &'a str {
        self.spellings.iter().find(|(other, _)| other.eq_ignore_ascii_case(text)).map_or(text, |(_, usual)| usual)
    }

    /// `message` is worded to follow the setting's name.
    pub fn error(&self, message: impl Into<Message>) -> Problem {
        Problem::setting(self.name, message)
    }

    pub fn missing(&self) -> Problem {
        self.error(say::missing_setting(self.words.help))
    }

    pub fn choices(&self) -> Vec<Labelled> {
        if let Kind::OneOf(choices) | Kind::List(choices) = self.kind { choices.list() } else { Vec::new() }
    }

    fn limits(&self) -> Limits {
        match self.kind {
            Kind::Number(limits) | Kind::Share(limits) | Kind::Whole(limits) => limits,
            Kind::OneOf(_) | Kind::List(_) | Kind::Date | Kind::Text => between(f64::MIN, f64::MAX),
        }
    }

    pub fn is_among(&self, settings: &[Self]) -> bool {
        settings.iter().any(|other| other.name == self.name)
    }

    pub fn allowed(&self) -> RangeInclusive<f64> {
        self.limits().low..=self.limits().high
    }

    pub fn check(&self, text: &str) -> Result<()> {
        match self.kind {
            Kind::Number(_) | Kind::Share(_) | Kind::Whole(_) => self.read_number(text).map(drop),
            Kind::OneOf(_) => self.read_choice(text).map(drop),
            Kind::List(_) => items(text).try_for_each(|item| self.read_choice(item).map(drop)),
            Kind::Date => self.read_date(text).map(drop),
            Kind::Text => Ok(()),
        }
    }

    pub fn read_number(&self, text: &str) -> Result<f64> {
        let (value, is_percent) = self.read_figure(text)?;
        let is_bare_share = matches!(self.kind, Kind::Share(_)) && !is_percent;
        match self.broken_rule(value) {
            None => Ok(value),
            Some(rule) if is_bare_share && self.allowed().contains(&(value / 100.0)) => {
                Err(self.error(say::lacks_percent_sign(rule, text.trim())))
            }
            Some(rule) => Err(self.error(say::out_of_range(rule, text))),
        }
    }

    /// The number, which may be out of range, and whether it has a percent sign.
    pub(crate) fn read_figure(&self, text: &str) -> Result<(f64, bool)> {
        let written = match parse_typed(text) {
            Typed::Number(written) => written,
            // A whole number has no decimals, so its comma can only mark thousands.
            Typed::Ambiguous(thousands, _) if matches!(self.kind, Kind::Whole(_)) => return Ok((thousands, false)),
            Typed::Ambiguous(..) => {
                return Err(self.error(say::ambiguous_number(text, text.replace(',', ""), text.replace(',', "."))));
            }
            Typed::Unreadable => return Err(self.error(say::not_a_number(text))),
        };
        let (value, is_share) = (written.value, matches!(self.kind, Kind::Share(_)));
        if written.is_percent && !is_share {
            return Err(self.error(say::not_a_percentage(text)));
        }
        if matches!(self.kind, Kind::Whole(_)) && value.fract() != 0.0 {
            return Err(self.error(say::not_whole(text)));
        }
        Ok((value, written.is_percent))
    }

    /// A value that was given as a number, if it is within the limits.
    pub fn checked(&self, value: f64) -> Result<f64> {
        match self.broken_rule(value) {
            _ if value.is_nan() => Err(self.error(say::not_a_number(exact(value)))),
            Some(rule) => Err(self.error(say::out_of_range(rule, exact(value)))),
            None => Ok(value),
        }
    }

    fn broken_rule(&self, value: f64) -> Option<Message> {
        let Limits { low, high, is_positive } = self.limits();
        let show =
            |limit: f64| if matches!(self.kind, Kind::Share(_)) { exact(100.0 * limit) + "%" } else { exact(limit) };
        match value {
            _ if self.allowed().contains(&value) => None,
            _ if value > high => Some(say::at_most(show(high))),
            _ if is_positive && value <= 0.0 => Some(say::ABOVE_ZERO.into()),
            _ => Some(say::at_least(show(low))),
        }
    }

    fn position_of(&self, text: &str) -> Result<usize> {
        let values = || self.choices().into_iter().map(|(value, _)| value);
        values()
            .position(|value| value.eq_ignore_ascii_case(self.respelled(text)))
            .ok_or_else(|| self.error(say::not_a_choice(Value::list(values()), text)))
    }

    /// The usual text of the choice.
    pub fn read_choice(&self, text: &str) -> Result<&'static str> {
        Ok(self.choices()[self.position_of(text)?].0)
    }

    pub fn read_date(&self, text: &str) -> Result<Date> {
        calendar::parse_iso(text).ok_or_else(|| self.error(say::not_a_date(text)))
    }
}
