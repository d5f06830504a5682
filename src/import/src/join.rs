//! Joins sheets into one dataset: decides which series belong to the same bank, and merges those that overlap.

use std::collections::BTreeMap;

use foundation::calendar::{days_between, is_daily};
use foundation::dataset::{Dataset, Record, Remark, Role, Series, splits};
use foundation::message::{Message, Warning, WarningCode, say};
use foundation::numeric::statistics::median;

use super::corrections::BankCorrection;
use super::heading::words;
use super::understand::bank_key;

/// Two files of one bank's prices may differ by this much where they overlap, from rounding.
const AGREEMENT: f64 = 0.005;
/// With no overlap, they are one bank's if the later starts within this ratio, and these days, of the earlier's end.
const SEAM: f64 = 1.35;
const SEAM_DAYS: i32 = 100;

/// What one sheet holds.
pub(super) struct SheetContents {
    /// The file and sheet, for messages.
    pub origin: Message,
    /// The name for a bank that has no other.
    pub title: String,
    pub holdings: Vec<Holding>,
    pub macro_series: BTreeMap<String, Series>,
    /// Those that concern more than one bank.
    pub warnings: Vec<Warning>,
}

pub(super) struct Holding {
    pub names: Vec<String>,
    pub keys: Vec<String>,
    pub record: Record,
    pub warnings: Vec<Warning>,
    /// Whether its share counts are restated for later splits.
    pub restates_shares: bool,
}

struct JoinedBank {
    holding: Holding,
    title: String,
    /// The latest part that added to it. One sheet's banks are never each other.
    part: usize,
}

/// With the names in `corrections` that no bank has.
pub(super) fn join(parts: Vec<SheetContents>, corrections: &[&BankCorrection]) -> (Dataset, Vec<String>) {
    let (mut data, mut joiner, mut unnamed) = (Dataset::default(), Joiner::default(), Vec::new());
    for (index, part) in parts.into_iter().enumerate() {
        data.macro_series.extend(part.macro_series);
        joiner.warnings.extend(part.warnings);
        for holding in part.holdings {
            let bank = JoinedBank { holding, title: part.title.clone(), part: index };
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
    for JoinedBank { mut holding, title, .. } in joiner.banks {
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

#[derive(Default)]
struct Joiner {
    banks: Vec<JoinedBank>,
    by_key: BTreeMap<String, usize>,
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
        let title_words = words(&bank.title);
        let is_in_title = |other: &JoinedBank| {
            let shares_a_word = other.holding.names.is_empty()
                && !is_traded(record)
                && words(&other.title).iter().any(|word| is_ticker(word) && title_words.contains(word));
            shares_a_word
                || other.holding.names.is_empty() && other.title == bank.title
                || title_words
                    .iter()
                    .chain([&bank.title.as_str()])
                    .any(|word| other.holding.keys.contains(&bank_key(word)))
        };
        let candidates = |fits: &dyn Fn(&JoinedBank) -> bool| match (0..self.banks.len())
            .filter(|&k| fits(&self.banks[k]))
            .collect::<Vec<_>>()[..]
        {
            [only] => Some(only),
            _ => None,
        };
        let known = candidates(&|other| is_in_title(other) && !(is_traded(record) && is_traded(&other.holding.record)))
            .or_else(|| {
                candidates(&|other| {
                    continues(&other.holding.record, record) && !have_other_tickers(&other.title, &bank.title)
                })
            });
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
            self.warnings.push(Warning::new(WarningCode::BanksPaired, message, have_other_tickers(one, other)));
        }
        let second = self.banks.remove(1);
        let origin = say::verbatim(&second.title);
        self.banks[0].absorb(second, &origin);
    }
}

impl JoinedBank {
    fn is_called(&self, name: &str) -> bool {
        let names = self.holding.names.iter().chain(self.holding.names.is_empty().then_some(&self.title));
        names.map(|own| bank_key(own)).any(|key| key == bank_key(name))
    }

    fn absorb(&mut self, other: Self, origin: &Message) {
        self.holding.warnings.extend(other.holding.warnings);
        self.holding.restates_shares |= other.holding.restates_shares;
        self.part = other.part;
        self.holding.names.extend(other.holding.names);
        self.holding.keys.extend(other.holding.keys);
        merge(&mut self.holding.record, other.holding.record, origin, &mut self.holding.warnings);
    }
}

fn is_ticker(word: &str) -> bool {
    word.len() <= 5 && word.bytes().all(|byte| byte.is_ascii_uppercase())
}

/// Whether two files' names both have a ticker, and none in common.
fn have_other_tickers(one: &str, other: &str) -> bool {
    let [one, other] =
        [one, other].map(|title| words(title).into_iter().filter(|word| is_ticker(word)).collect::<Vec<_>>());
    !one.is_empty() && !other.is_empty() && !one.iter().any(|ticker| other.contains(ticker))
}

/// Whether it has market data, other than the quarterly price that some balance sheets list.
fn is_traded(record: &Record) -> bool {
    let has_balance_sheet = record.contains_key(&Role::Debt) || record.contains_key(&Role::BookAssets);
    record.iter().any(|(role, series)| role.is_market_data() && (!has_balance_sheet || is_daily(&series.dates)))
}

/// The typical relative difference on the dates that both have.
fn disagreement(one: &Series, other: &Series) -> Option<f64> {
    let gaps: Vec<f64> = one
        .points()
        .filter_map(|(date, a)| other.on(date).map(|b| if a == b { 0.0 } else { (a - b).abs() / a.abs().max(b.abs()) }))
        .collect();
    (!gaps.is_empty()).then(|| median(&gaps))
}

/// Whether `later` looks like more of the same market series as `earlier`.
fn continues(earlier: &Record, later: &Record) -> bool {
    let mut pairs = earlier
        .iter()
        .filter(|(role, _)| role.is_market_data())
        .filter_map(|(role, one)| Some((one, later.get(role)?)));
    pairs.next().is_some_and(|(one, other)| {
        disagreement(one, other).map_or_else(
            || {
                let (first, second) = if one.dates[0] < other.dates[0] { (one, other) } else { (other, one) };
                let end = first.len() - 1;
                days_between(first.dates[end], second.dates[0]) <= SEAM_DAYS
                    && (1.0 / SEAM..SEAM).contains(&(second.values[0] / first.values[end]))
            },
            |gap| gap < AGREEMENT,
        )
    })
}

/// Where two series of one role overlap, the earlier file's values stand.
fn merge(record: &mut Record, more: Record, origin: &Message, warnings: &mut Vec<Warning>) {
    for (role, series) in more {
        let Some(known) = record.get_mut(&role) else {
            record.insert(role, series);
            continue;
        };
        // A quarter's average price has no place among daily closes.
        match (role.is_market_data(), is_daily(&known.dates), is_daily(&series.dates)) {
            // One file dates a dividend by its payment and another by its quarter: together they would count it twice.
            _ if role == Role::DividendPerShare => continue,
            // The same goes for a split.
            _ if role == Role::Split => {
                *known = known.or(&splits::not_among(&series, known));
                continue;
            }
            (true, true, false) if series.len() > 2 => continue,
            (true, false, true) if known.len() > 2 => *known = Series::default(),
            _ => {}
        }
        if let Some(gap) = disagreement(known, &series).filter(|gap| *gap > AGREEMENT) {
            let message = say::files_disagree(origin.clone(), role.label(), gap);
            warnings.push(Warning::serious(WarningCode::FilesDisagree, message));
        }
        *known = known.or(&series);
    }
}
