//! Joins sheets into one dataset: decides which series belong to the same bank, and merges those that overlap.

use std::collections::{BTreeMap, BTreeSet};

use foundation::calendar::{day_number, is_daily, usual_gap};
use foundation::dataset::{Dataset, Record, Remark, Role, Series, splits};
use foundation::message::{Message, Value, Warning, WarningCode, say};

use super::corrections::BankCorrection;
use super::cross_check;
use super::heading::words;
use super::overlap::{continues, merge};
use super::understand::bank_key;

/// What one sheet holds.
pub(super) struct SheetContents {
    /// The file and sheet, for messages.
    pub origin: Message,
    /// The name for a bank that has no other.
    pub title: String,
    pub file: String,
    /// What the names of the file or its folder say of the bank.
    pub label: String,
    pub holdings: Vec<Holding>,
    pub macro_series: BTreeMap<String, Series>,
    /// Those that concern more than one bank.
    pub warnings: Vec<Warning>,
}

impl SheetContents {
    /// Gives its bank the user's `name`, if it has only one. Interest rates alone are no bank's.
    pub fn called(mut self, name: Option<&str>) -> Self {
        if let ([only], Some(name)) = (self.holdings.as_mut_slice(), name)
            && !only.record.keys().all(|role| role.is_rate())
        {
            only.names.insert(0, name.into());
            only.keys.insert(0, bank_key(name));
        }
        self
    }
}

pub(super) struct Holding {
    pub names: Vec<String>,
    pub keys: Vec<String>,
    pub record: Record,
    pub warnings: Vec<Warning>,
    /// Whether its share counts are restated for later splits.
    pub restates_shares: bool,
    /// Those that the columns beside its close suggest.
    pub suspected_splits: Series,
}

struct JoinedBank {
    holding: Holding,
    title: String,
    /// Those in its title.
    tickers: Vec<String>,
    label: String,
    /// Whether files were joined to it by that label, which then names it.
    is_labelled: bool,
    /// The latest part that added to it. One sheet's banks are never each other.
    part: usize,
}

/// With the names in `corrections` that no bank has.
pub(super) fn join(mut parts: Vec<SheetContents>, corrections: &[&BankCorrection]) -> (Dataset, Vec<String>) {
    gather_statements(&mut parts);
    parts.sort_by_cached_key(precedence);
    let (mut data, mut joiner, mut unnamed) = (Dataset::default(), Joiner::default(), Vec::new());
    for (index, part) in parts.into_iter().enumerate() {
        data.macro_series.extend(part.macro_series);
        joiner.warnings.extend(part.warnings);
        for holding in part.holdings {
            let tickers = tickers_in(&part.title);
            let (title, label) = (part.title.clone(), part.label.clone());
            let bank = JoinedBank { holding, title, tickers, label, is_labelled: false, part: index };
            if bank.holding.names.is_empty() {
                unnamed.push((bank, part.origin.clone()))
            } else {
                joiner.add_named(bank, &part.origin)
            }
        }
    }
    // Prices first, so that a balance sheet can find them by its file's name.
    unnamed.sort_by_key(|(bank, _)| !is_traded(&bank.holding.record));
    let mut common = Record::new();
    for (mut bank, origin) in unnamed {
        let (rates, own) = std::mem::take(&mut bank.holding.record).into_iter().partition(|(role, _)| role.is_rate());
        bank.holding.record = own;
        merge(&mut common, rates, &origin, &mut joiner.warnings);
        merge(&mut common, joiner.add_unnamed(bank, &origin), &origin, &mut joiner.warnings);
    }
    let unknown = corrections.iter().filter_map(|correction| joiner.correct(correction).err()).collect();
    joiner.pair_lone_banks();

    let is_alone = joiner.banks.len() == 1;
    let lacking = |bank: &&JoinedBank| bank.holding.names.is_empty() && !bank.holding.record.contains_key(&Role::Debt);
    let takers: Vec<&str> = joiner.banks.iter().filter(lacking).map(|bank| bank.title.as_str()).collect();
    if common.contains_key(&Role::Debt) && !is_alone && takers.len() > 1 {
        let message = say::balance_sheet_of_whom(Value::list(takers));
        joiner.warnings.push(Warning::serious(WarningCode::SharedBalanceSheet, message));
    }
    for JoinedBank { mut holding, mut title, label, is_labelled, .. } in joiner.banks {
        if is_labelled && holding.names.is_empty() && !is_alone {
            holding.names = vec![label, std::mem::take(&mut title)];
        }
        holding.warnings.extend(cross_check::take_splits(&mut holding.record, &common, &holding.suspected_splits));
        if holding.restates_shares {
            splits::forget_those_applied(&mut holding.record);
        }
        let wanted = holding.names.first().cloned().unwrap_or(if is_alone { String::new() } else { title });
        let name = (1..)
            .map(|copy| if copy == 1 { wanted.clone() } else { format!("{wanted} #{copy}") })
            .find(|name| !data.records.contains_key(name));
        let name = name.unwrap_or(wanted);
        data.aliases.extend(holding.names.into_iter().skip(1).map(|alias| (alias, name.clone())));
        data.remarks.extend(holding.warnings.into_iter().map(|warning| Remark { bank: name.clone(), warning }));
        data.records.insert(name, holding.record);
    }
    if !common.is_empty() {
        merge(data.records.entry(String::new()).or_default(), common, &say::verbatim(""), &mut joiner.warnings);
    }
    data.remarks.splice(..0, joiner.warnings.into_iter().map(Remark::on_all));
    (data, unknown)
}

/// The order in which sheets are joined, so that the order of files never matters: prices before balance sheets, and
/// the one that runs the latest first. Its figures stand where two overlap.
fn precedence(part: &SheetContents) -> (bool, i32, String) {
    let series = part.holdings.iter().flat_map(|holding| holding.record.values());
    let last = series.filter_map(|series| series.dates.last()).max();
    let has_prices = part.holdings.iter().any(|holding| is_traded(&holding.record));
    (!has_prices, -last.map_or(0, |date| day_number(*date)), part.file.clone())
}

/// A workbook of statements may have its quarterly market value on a sheet apart. That is no other bank.
fn gather_statements(parts: &mut [SheetContents]) {
    fn lone_record(part: &SheetContents) -> Option<&Record> {
        if let [only] = &part.holdings[..] { only.names.is_empty().then_some(&only.record) } else { None }
    }
    let is_sparse = |record: &Record| record.values().all(|series| usual_gap(&series.dates) > 80);
    for sheets in parts.chunk_by_mut(|a, b| a.file == b.file) {
        let is_statement = |k: &usize| lone_record(&sheets[*k]).is_some_and(|record| record.contains_key(&Role::Debt));
        let [statement] = (0..sheets.len()).filter(is_statement).collect::<Vec<_>>()[..] else { continue };
        for k in (0..sheets.len()).filter(|k| *k != statement) {
            if lone_record(&sheets[k]).is_some_and(|record| is_traded(record) && is_sparse(record)) {
                let (moved, origin) = (sheets[k].holdings.remove(0), sheets[k].origin.clone());
                let books = &mut sheets[statement].holdings[0];
                books.warnings.extend(moved.warnings);
                merge(&mut books.record, moved.record, &origin, &mut books.warnings);
            }
        }
    }
}

#[derive(Default)]
struct Joiner {
    banks: Vec<JoinedBank>,
    by_key: BTreeMap<String, usize>,
    /// The banks that each of [`JoinedBank::clues`] may point to.
    by_clue: BTreeMap<String, Vec<usize>>,
    warnings: Vec<Warning>,
}

impl Joiner {
    /// Fails with a name that no bank has.
    fn correct(&mut self, BankCorrection { name, same_as }: &BankCorrection) -> Result<(), String> {
        let find = |name: &String| self.banks.iter().position(|bank| bank.is_called(name)).ok_or(name.clone());
        let (index, target) = (find(name)?, same_as.as_ref().map(find).transpose()?);
        if target != Some(index) {
            let bank = self.banks.remove(index);
            if let Some(target) = target {
                let known = &mut self.banks[target - usize::from(target > index)];
                known.holding.names.extend(known.holding.names.is_empty().then(|| known.title.clone()));
                known.absorb(bank, &say::verbatim(name));
            }
        }
        Ok(())
    }

    fn add_named(&mut self, bank: JoinedBank, origin: &Message) {
        let known = bank
            .holding
            .keys
            .iter()
            .filter_map(|key| self.by_key.get(key).copied())
            .find(|&index| self.banks[index].part != bank.part);
        self.place(bank, known, origin);
    }

    /// Returns the series that belong to no bank in particular.
    fn add_unnamed(&mut self, mut bank: JoinedBank, origin: &Message) -> Record {
        let record = &bank.holding.record;
        let keys: Vec<String> =
            words(&bank.title).into_iter().chain([&*bank.title, &*bank.label]).map(bank_key).collect();
        let has_prices = is_traded(record);
        let is_in_title = |other: &JoinedBank| {
            let shares_a_ticker = || !has_prices && other.tickers.iter().any(|ticker| bank.tickers.contains(ticker));
            let is_alike = || other.title == bank.title && other.label == bank.label;
            other.holding.names.is_empty() && (shares_a_ticker() || is_alike())
                || keys.iter().any(|key| other.holding.keys.contains(key))
        };
        let has_its_label =
            |other: &JoinedBank| !bank.label.is_empty() && other.label.eq_ignore_ascii_case(&bank.label);
        let only = |among: &mut dyn Iterator<Item = usize>, fits: &dyn Fn(&JoinedBank) -> bool| {
            let mut fitting = among.filter(|k| fits(&self.banks[*k]));
            fitting.next().filter(|_| fitting.next().is_none())
        };
        // Asking every bank would take time as the square of the number of files.
        let clues = keys.iter().cloned().chain(bank.clues());
        let near: BTreeSet<usize> = clues.filter_map(|clue| self.by_clue.get(&clue)).flatten().copied().collect();
        let only_near = |fits: &dyn Fn(&JoinedBank) -> bool| only(&mut near.iter().copied(), fits);

        let by_title = only_near(&|other| is_in_title(other) && !(has_prices && is_traded(&other.holding.record)));
        let by_label = only_near(&|other| !has_prices && has_its_label(other)).filter(|_| by_title.is_none());
        let known = by_title.or(by_label).or_else(|| {
            only(&mut (0..self.banks.len()), &|other| {
                !are_others(&other.tickers, &bank.tickers) && continues(&other.holding.record, record)
            })
        });
        if let Some(index) = by_label {
            self.banks[index].is_labelled = true;
        }
        if known.is_none() && !is_traded(record) {
            self.warnings.append(&mut bank.holding.warnings);
            return std::mem::take(&mut bank.holding.record);
        }
        self.place(bank, known, origin);
        Record::new()
    }

    fn place(&mut self, bank: JoinedBank, known: Option<usize>, origin: &Message) {
        let index = known.unwrap_or(self.banks.len());
        for key in &bank.holding.keys {
            self.by_key.entry(key.clone()).or_insert(index);
        }
        for clue in bank.clues() {
            self.by_clue.entry(clue).or_default().push(index);
        }
        match self.banks.get_mut(index) {
            None => self.banks.push(bank),
            Some(known) => known.absorb(bank, origin),
        }
    }

    /// One bank's prices and one bank's balance sheet go together, whatever each file calls it.
    fn pair_lone_banks(&mut self) {
        let [first, second] = &self.banks[..] else { return };
        let has = |bank: &JoinedBank, role| bank.holding.record.contains_key(&role);
        let goes_with = |prices: &JoinedBank, sheet: &JoinedBank| {
            is_traded(&prices.holding.record)
                && !is_traded(&sheet.holding.record)
                && !has(prices, Role::Debt)
                && !has(sheet, Role::DefaultProbability)
        };
        if first.part == second.part || !(goes_with(first, second) || goes_with(second, first)) {
            return;
        }
        if !(first.holding.names.is_empty() && second.holding.names.is_empty()) {
            let [one, other] = [first, second].map(|bank| bank.holding.names.first().unwrap_or(&bank.title));
            let message = say::banks_paired(one, other);
            self.warnings.push(Warning::new(
                WarningCode::BanksPaired,
                message,
                are_others(&tickers_in(one), &tickers_in(other)),
            ));
        }
        let second = self.banks.remove(1);
        let origin = say::verbatim(&second.title);
        self.banks[0].absorb(second, &origin);
    }
}

impl JoinedBank {
    /// All that a file's name might have in common with it.
    fn clues(&self) -> impl Iterator<Item = String> {
        let label = (!self.label.is_empty()).then(|| self.label.to_ascii_lowercase());
        let file = format!("{}/{}", self.label, self.title);
        self.holding.keys.iter().chain(&self.tickers).cloned().chain(label).chain([file])
    }

    fn is_called(&self, name: &str) -> bool {
        let names = self.holding.names.iter().chain(self.holding.names.is_empty().then_some(&self.title));
        names.map(|own| bank_key(own)).any(|key| key == bank_key(name))
    }

    fn absorb(&mut self, other: Self, origin: &Message) {
        self.holding.warnings.extend(other.holding.warnings);
        self.holding.restates_shares |= other.holding.restates_shares;
        self.holding.suspected_splits = self.holding.suspected_splits.or(&other.holding.suspected_splits);
        self.part = other.part;
        self.holding.names.extend(other.holding.names);
        self.holding.keys.extend(other.holding.keys);
        merge(&mut self.holding.record, other.holding.record, origin, &mut self.holding.warnings);
    }
}

fn tickers_in(title: &str) -> Vec<String> {
    let is_ticker = |word: &&str| word.len() <= 5 && word.bytes().all(|byte| byte.is_ascii_uppercase());
    words(title).into_iter().filter(is_ticker).map(String::from).collect()
}

/// Whether two files' names both have a ticker, and none in common.
fn are_others(one: &[String], other: &[String]) -> bool {
    !one.is_empty() && !other.is_empty() && !one.iter().any(|ticker| other.contains(ticker))
}

/// Whether it has market data, other than the quarterly price that some balance sheets list.
fn is_traded(record: &Record) -> bool {
    let has_balance_sheet = record.contains_key(&Role::Debt) || record.contains_key(&Role::BookAssets);
    record.iter().any(|(role, series)| role.is_market_data() && (!has_balance_sheet || is_daily(&series.dates)))
}
