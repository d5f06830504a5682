//! Every series that the user's files hold, by bank and role.

use std::collections::BTreeMap;

use jiff::civil::Date;

use super::{Origin, Remark, Role, Series};
use crate::calendar::{add_days, days_between, is_daily, start_of_months};
use crate::message::{Problem, Result, Value, Warning, say};
use crate::numeric::statistics::to_map;

pub type Record = BTreeMap<Role, Series>;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Dataset {
    /// Series that name no bank, such as rates, stand under the empty name.
    pub records: BTreeMap<String, Record>,
    /// Other names that the files gave a bank, each with the name that it is kept under.
    pub aliases: BTreeMap<String, String>,
    /// Economy-wide series for the sector's regressions.
    pub macro_series: BTreeMap<String, Series>,
    pub remarks: Vec<Remark>,
    pub origins: Vec<Origin>,
}

/// One bank's view of a dataset.
#[derive(Clone, Copy)]
pub struct Bank<'a> {
    pub name: &'a str,
    data: &'a Dataset,
    own: &'a Record,
    unnamed: Option<&'a Record>,
    /// Whether a series that names no bank can be taken to be this one's.
    is_alone: bool,
}

impl<'a> Bank<'a> {
    pub fn get(&self, role: Role) -> Option<&'a Series> {
        self.own.get(&role).or_else(|| self.unnamed.filter(|_| self.is_alone || role.is_rate())?.get(&role))
    }

    /// Those that hold only for some of its dates or columns.
    pub fn remarks(&self) -> impl Iterator<Item = &'a Warning> + use<'a> {
        let name = self.name;
        let own = self.data.remarks.iter().filter(move |remark| remark.bank.is_empty() || remark.bank == name);
        own.map(|remark| &remark.warning).filter(|warning| !warning.scope.is_whole())
    }

    /// The column that gave its figure of this role and date.
    pub fn origin(&self, role: Role, date: Date) -> Option<&'a Origin> {
        let is_own = |origin: &Origin| origin.banks.iter().any(|bank| bank == self.name);
        let of_role = self.data.origins.iter().filter(|origin| origin.role == role);
        let possible = of_role.filter(|origin| origin.banks.is_empty() || is_own(origin));
        possible.min_by_key(|origin| (!(origin.dates.0..=origin.dates.1).contains(&date), !is_own(origin)))
    }

    /// The last figure up to `date`, unless it is more than `most_days` old.
    pub fn latest(&self, role: Role, date: Date, most_days: i32) -> Option<f64> {
        let (reported, value) = self.get(role)?.as_of(date)?;
        (days_between(reported, date) <= most_days).then_some(value)
    }

    pub fn has_dividends(&self) -> bool {
        self.get(Role::Dividends).or(self.get(Role::DividendPerShare)).is_some()
    }

    /// What one share grew by, from the day's return if `is_one_day`, or else from its price.
    pub fn share_growth(&self, before: Date, date: Date, is_one_day: bool) -> Option<f64> {
        self.share_growths(is_one_day)(before, date)
    }

    /// The same for one pair of days after another, in order.
    pub fn share_growths(&self, is_one_day: bool) -> impl FnMut(Date, Date) -> Option<f64> + use<'a> {
        let [mut returns, mut prices, mut splits] =
            [Role::Return, Role::Price, Role::Split].map(|role| self.get(role).map(Series::reader));
        move |before, date| {
            let from_return = returns.as_mut().filter(|_| is_one_day).and_then(|on| on(date)).map(|rate| 1.0 + rate);
            let from_price = || {
                let (earlier, later) = prices.as_mut().map(|on| (on(before), on(date)))?;
                let growth = later? / earlier?;
                let with_split = splits.as_mut().and_then(|on| on(date)).map(|ratio| growth * ratio);
                // An adjusted price has had its split already.
                Some(with_split.filter(|it| libm::log(*it).abs() < libm::log(growth).abs()).unwrap_or(growth))
            };
            from_return.or_else(from_price).filter(|growth| *growth > 0.0 && growth.is_finite())
        }
    }

    /// The rate in force. One that is listed only when it changes holds until the next; the last holds for `most_days`.
    pub fn rate_on(&self, role: Role, date: Date, most_days: i32) -> Option<f64> {
        let rates = self.get(role)?;
        let (listed, rate) = rates.as_of(date)?;
        (days_between(listed, date) <= most_days || rates.dates.last() != Some(&listed) && !is_daily(&rates.dates))
            .then_some(rate)
    }
}

impl Dataset {
    /// One of several banks: of the series that name no bank it sees only the rates, unless no other is named.
    pub fn own(&self, name: &str) -> Bank<'_> {
        static NOTHING: Record = Record::new();
        let (name, own) = self.records.get_key_value(name).map_or(("", &NOTHING), |(name, own)| (name.as_str(), own));
        let unnamed = self.records.get("");
        Bank { name, data: self, own, unnamed, is_alone: self.records.len() <= 1 + usize::from(unnamed.is_some()) }
    }

    /// The banks that have prices or market values.
    pub fn banks(&self) -> Vec<Bank<'_>> {
        let traded = self.records.iter().filter(|(_, own)| own.keys().any(|role| role.is_market_data()));
        traded.map(|(name, _)| self.own(name)).collect()
    }

    /// The bank called `wanted`, or the only one there is.
    pub fn bank(&self, wanted: Option<&str>) -> Result<Bank<'_>> {
        let traded = self.banks();
        let named: Vec<&String> = self.records.keys().filter(|name| !name.is_empty()).collect();
        let chosen = match (wanted, traded.as_slice()) {
            (_, []) => {
                return Err(Problem::data(say::NO_EQUITY));
            }
            (Some(wanted), _) if !named.is_empty() => self.name_of(wanted)?,
            (_, [only]) if !only.name.is_empty() || named.is_empty() => return Ok(Bank { is_alone: true, ..*only }),
            // A price file that names no bank goes with the one balance sheet.
            _ if named.len() == 1 => named[0],
            _ => {
                return Err(Problem::setting("bank", say::choose_a_bank(Value::list(named))));
            }
        };
        Ok(Bank { is_alone: true, ..self.own(chosen) })
    }

    /// The name under which the bank that a user calls `wanted` is kept.
    pub fn name_of(&self, wanted: &str) -> Result<&String> {
        let own_names = || self.records.keys().filter(|name| !name.is_empty());
        let names = || own_names().map(|name| (name, name)).chain(&self.aliases);
        // Spreadsheets strip the leading zeros of codes such as 000651.
        let loosely = |name: &str| name.trim_start_matches('0').to_lowercase();
        let found = names()
            .find(|(known, _)| *known == wanted)
            .or_else(|| names().find(|(known, _)| loosely(known) == loosely(wanted)));
        found
            .map(|(_, name)| name)
            .ok_or_else(|| Problem::setting("bank", say::unknown_bank(wanted, Value::list(own_names()))))
    }

    /// For each bank that is kept under a code such as 10107 or 601398.SH, the longest name that the files gave it.
    pub fn names_of_codes(&self) -> BTreeMap<String, String> {
        let is_code = |name: &str| 2 * name.chars().filter(char::is_ascii_digit).count() >= name.chars().count();
        // A bank that goes by its folder is also known by its file.
        let is_of_a_file =
            |name: &str| name.contains('#') || self.origins.iter().any(|it| it.file.starts_with(&format!("{name}.")));

        let mut names = BTreeMap::<String, String>::new();
        for (alias, code) in self.aliases.iter().filter(|(it, code)| is_code(code) && !is_code(it) && !is_of_a_file(it))
        {
            if names.get(code).is_none_or(|known| known.len() < alias.len()) {
                names.insert(code.clone(), alias.clone());
            }
        }
        names
    }

    /// The same for a list with commas. A name may hold one itself, so the longest run that is a name is taken.
    pub fn names_of(&self, list: &str) -> Result<Vec<String>> {
        const COMMAS: [char; 3] = [',', '，', '、'];
        let (mut names, mut rest) = (Vec::new(), list);
        while !rest.trim().is_empty() {
            let ends: Vec<usize> = rest.match_indices(COMMAS).map(|(at, _)| at).chain([rest.len()]).take(4).collect();
            let is_name = |end: &usize| self.name_of(rest[..*end].trim()).is_ok();
            let (item, after) = rest.split_at(ends.iter().copied().rfind(is_name).unwrap_or(ends[0]));
            if !item.trim().is_empty() {
                names.push(self.name_of(item.trim())?.clone());
            }
            rest = after.strip_prefix(COMMAS).unwrap_or(after);
        }
        Ok(names)
    }

    /// One bank's series, with those that name no bank.
    pub fn only(&self, name: &str) -> Self {
        let records = self.records.iter().filter(|(known, _)| known.is_empty() || *known == name);
        let remarks =
            self.remarks.iter().filter(|remark| remark.bank.is_empty() || remark.bank == name).cloned().collect();
        let own_origin = |origin: &Origin| {
            let banks: Vec<String> = origin.banks.iter().filter(|bank| *bank == name).cloned().collect();
            (origin.banks.is_empty() || !banks.is_empty()).then(|| Origin { banks, ..origin.clone() })
        };
        Self {
            records: to_map(records.map(|(name, record)| (name.clone(), record.clone()))),
            aliases: to_map(self.aliases.iter().filter(|(_, kept)| *kept == name).map(|(a, b)| (a.clone(), b.clone()))),
            remarks,
            origins: self.origins.iter().filter_map(own_origin).collect(),
            ..Self::default()
        }
    }

    /// Drops the reports that are too far from a fit's dates even to bear witness for it.
    pub fn trim_reports(&mut self, from: Date, to: Date) {
        const MARGIN_DAYS: i32 = 600;
        for (_, series) in
            self.records.values_mut().flatten().filter(|(role, _)| role.is_money() || **role == Role::Shares)
        {
            let kept = series.between(add_days(from, -MARGIN_DAYS), add_days(to, MARGIN_DAYS));
            *series = series.slice(kept.start.saturating_sub(1)..kept.end.max(1));
        }
    }

    /// Drops the daily rows that a fit from `from` to `to` cannot use, which keeps links short.
    pub fn trim(&mut self, from: Date, to: Date, needs_rate_history: bool) {
        // Enough either side for a report's lag, and to see that a bank has ended.
        const MARGIN_DAYS: i32 = 14;
        for (role, series) in self
            .records
            .values_mut()
            .flatten()
            .filter(|(role, series)| **role == Role::RelativeVolume || is_daily(&series.dates))
        {
            // The rate model is fitted to the ten years before.
            let start = if role.is_rate() && needs_rate_history { start_of_months(from, 120) } else { from };
            let kept = series.between(add_days(start, -MARGIN_DAYS), add_days(to, MARGIN_DAYS));
            // The last row before the window may still be in force in it.
            *series = series.slice(kept.start.saturating_sub(1)..kept.end.max(1));
        }
    }
}
