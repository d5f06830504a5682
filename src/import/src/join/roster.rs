//! The banks found so far, and which of them each further sheet is about.

use std::collections::{BTreeMap, BTreeSet};

use foundation::dataset::{Record, Role};
use foundation::message::{Message, Warning, WarningCode, say};

use super::bank::JoinedBank;
use crate::corrections::BankCorrection;
use crate::file_names::{FileName, have_none_in_common, tickers_in};
use crate::heading::words;
use crate::overlap::{Continuation, continuation, merge};
use crate::understand::bank_key;

/// Positions in the list of banks, in the order added. Without it, time would grow as the square of the number of files.
#[derive(Default)]
struct Index(BTreeMap<String, Vec<usize>>);

impl Index {
    fn add(&mut self, word: String, bank: usize) {
        self.0.entry(word).or_default().push(bank);
    }

    fn of(&self, word: &str) -> impl Iterator<Item = usize> + use<'_> {
        self.0.get(word).into_iter().flatten().copied()
    }
}

#[derive(Default)]
pub(super) struct Roster {
    pub banks: Vec<JoinedBank>,
    pub warnings: Vec<Warning>,
    /// Those of the series that belong to no bank in particular.
    pub common_origins: Vec<usize>,
    by_key: Index,
    by_ticker: Index,
    by_label: Index,
    by_file_name: Index,
    /// A label that a balance sheet has too is a bank's name.
    labels_of_statements: BTreeSet<String>,
}

impl Roster {
    pub fn add_named(&mut self, bank: JoinedBank, origin: &Message) {
        let mut namesakes = bank.holding.keys.iter().filter_map(|key| self.by_key.of(key).next());
        let known = namesakes.find(|&index| self.banks[index].part != bank.part);
        self.place(bank, known, origin);
    }

    /// Takes the sheets that name no bank, and returns the series that belong to none in particular.
    pub fn add_unnamed(&mut self, mut sheets: Vec<(JoinedBank, Message)>) -> Record {
        // Prices first, so that a balance sheet can find them by its file's name.
        sheets.sort_by_cached_key(|(sheet, _)| !sheet.is_traded());
        let is_statement = |sheet: &JoinedBank| !sheet.is_traded() && !sheet.file.label.is_empty();
        let statements = sheets.iter().filter(|(sheet, _)| is_statement(sheet));
        self.labels_of_statements = statements.map(|(sheet, _)| label_key(&sheet.file)).collect();

        let mut common = Record::new();
        for (mut sheet, origin) in sheets {
            let record = std::mem::take(&mut sheet.holding.record);
            let (rates, own) = record.into_iter().partition(|(role, _)| role.is_rate());
            sheet.holding.record = own;
            merge(&mut common, rates, &origin, &mut self.warnings);

            let known = self.owner_of(&sheet);
            if known.is_some() || sheet.is_traded() {
                self.place(sheet, known, &origin);
            } else {
                self.warnings.append(&mut sheet.holding.warnings);
                self.common_origins.append(&mut sheet.holding.origins);
                merge(&mut common, sheet.holding.record, &origin, &mut self.warnings);
            }
        }
        common
    }

    /// By the file's name, or else by its label, or else by its prices.
    fn owner_of(&mut self, sheet: &JoinedBank) -> Option<usize> {
        if let Some(index) = self.named_in_title(sheet) {
            return Some(index);
        }
        if let Some(index) = only(self.by_label.of(&label_key(&sheet.file))).filter(|_| !sheet.is_traded()) {
            self.banks[index].is_labelled = true;
            return Some(index);
        }

        let (index, how) = self.continued_by(sheet)?;
        let bank = &mut self.banks[index];
        if how == Continuation::Adjoins && bank.file.is_unlike(&sheet.file) {
            let message = say::prices_continued(&bank.file.label, &sheet.file.label);
            bank.holding.warnings.push(Warning::mild(WarningCode::BanksPaired, message));
        }
        Some(index)
    }

    fn named_in_title(&self, sheet: &JoinedBank) -> Option<usize> {
        let (file, has_prices) = (&sheet.file, sheet.is_traded());
        let names = words(&file.title).into_iter().chain([&*file.title, &*file.label]);
        let named = names.flat_map(|name| self.by_key.of(&bank_key(name)));

        let tickers = if has_prices { &[][..] } else { &file.tickers };
        let sharing_a_ticker = tickers.iter().flat_map(|ticker| self.by_ticker.of(ticker));
        let alike = sharing_a_ticker.chain(self.by_file_name.of(&file_key(file)));
        let alike = alike.filter(|&index| self.banks[index].holding.names.is_empty());

        // Two sets of prices are joined only if the figures bear it out.
        only(named.chain(alike).filter(|&index| !(has_prices && self.banks[index].is_traded())))
    }

    /// The only bank whose prices the sheet has more of.
    fn continued_by(&self, sheet: &JoinedBank) -> Option<(usize, Continuation)> {
        if !sheet.holding.record.keys().any(|role| role.is_market_data()) {
            return None;
        }
        only(self.banks.iter().enumerate().filter_map(|(index, bank)| {
            if have_none_in_common(&bank.file.tickers, &sheet.file.tickers) {
                return None;
            }
            let how = continuation(&bank.holding.record, &sheet.holding.record)?;
            (how == Continuation::Overlaps || !self.name_two_banks(&bank.file, &sheet.file)).then_some((index, how))
        }))
    }

    fn name_two_banks(&self, one: &FileName, other: &FileName) -> bool {
        let has_statement = |file: &FileName| self.labels_of_statements.contains(&label_key(file));
        !one.label.eq_ignore_ascii_case(&other.label) && has_statement(one) && has_statement(other)
            || have_none_in_common(&tickers_in(&one.label), &tickers_in(&other.label))
    }

    fn place(&mut self, bank: JoinedBank, known: Option<usize>, origin: &Message) {
        let index = known.unwrap_or(self.banks.len());
        for key in &bank.holding.keys {
            self.by_key.add(key.clone(), index);
        }
        if let Some(known) = self.banks.get_mut(index) {
            return known.absorb(bank, origin);
        }

        for ticker in &bank.file.tickers {
            self.by_ticker.add(ticker.clone(), index);
        }
        if !bank.file.label.is_empty() {
            self.by_label.add(label_key(&bank.file), index);
        }
        self.by_file_name.add(file_key(&bank.file), index);
        self.banks.push(bank);
    }

    /// Fails with a name that no bank has. It comes after every sheet is added, as it moves the banks in their list.
    pub fn correct(&mut self, BankCorrection { name, same_as }: &BankCorrection) -> Result<(), String> {
        let find = |name: &String| self.banks.iter().position(|bank| bank.is_called(name)).ok_or(name.clone());
        let (index, target) = (find(name)?, same_as.as_ref().map(find).transpose()?);
        if target != Some(index) {
            let bank = self.banks.remove(index);
            if let Some((target, called)) = target.zip(same_as.as_ref()) {
                let known = &mut self.banks[target - usize::from(target > index)];
                if known.holding.names.is_empty() {
                    let FileName { title, label, .. } = &known.file;
                    known.holding.names.push(if bank_key(title) == bank_key(called) { title } else { label }.clone());
                }
                known.absorb(bank, &say::verbatim(name));
            }
        }
        Ok(())
    }

    /// One bank's prices and one bank's balance sheet go together, whatever each file calls it.
    pub fn pair_lone_banks(&mut self) {
        let [first, second] = &self.banks[..] else { return };
        let goes_with = |prices: &JoinedBank, sheet: &JoinedBank| {
            prices.is_traded() && !sheet.is_traded() && !prices.has(Role::Debt) && !sheet.has(Role::DefaultProbability)
        };
        if first.part == second.part || !(goes_with(first, second) || goes_with(second, first)) {
            return;
        }
        if !(first.holding.names.is_empty() && second.holding.names.is_empty()) {
            let (one, other) = (first.name(), second.name());
            let is_serious = have_none_in_common(&tickers_in(one), &tickers_in(other));
            self.warnings.push(Warning::new(WarningCode::BanksPaired, say::banks_paired(one, other), is_serious));
        }
        let second = self.banks.remove(1);
        let origin = say::verbatim(&second.file.title);
        self.banks[0].absorb(second, &origin);
    }
}

fn label_key(file: &FileName) -> String {
    file.label.to_ascii_lowercase()
}

fn file_key(file: &FileName) -> String {
    format!("{}/{}", file.label, file.title)
}

/// The first item, if no other differs from it.
fn only<T: PartialEq>(mut items: impl Iterator<Item = T>) -> Option<T> {
    items.next().filter(|first| items.all(|item| item == *first))
}
