//! One slip at a time in an invented bank's files. The right answer is that of the clean files.

use foundation::numeric::random::Random;
use serde_json::Value;

use crate::support::*;

const DAYS: usize = 260;
const QUARTERS: [&str; 5] = ["2020-09-30", "2020-12-31", "2021-03-31", "2021-06-30", "2021-09-30"];

#[derive(Clone)]
struct Files {
    /// A date, a close and a volume.
    days: Vec<(String, f64, f64)>,
    /// Assets, liabilities, book equity and shares.
    reports: Vec<[f64; 4]>,
}

const ASSETS: usize = 0;
const DEBT: usize = 1;
const BOOK: usize = 2;
const SHARES: usize = 3;

impl Files {
    fn clean(seed: u32) -> Self {
        let (mut random, mut price) = (Random::new(seed, 0), 40.0);
        let day = |date| {
            price *= libm::exp(0.02 * random.normal());
            (date, price, (1e6 * libm::exp(0.2 * random.normal())).round())
        };
        let report = |quarter: usize| {
            let (debt, book) = (4e11 + 3e9 * quarter as f64, 4e10 + 5e8 * quarter as f64);
            [debt + book, debt, book, 1e9 + 1e6 * quarter as f64]
        };
        Self { days: weekdays().take(DAYS).map(day).collect(), reports: (0..QUARTERS.len()).map(report).collect() }
    }

    fn scale_prices(&mut self, days: impl IntoIterator<Item = usize>, factor: f64) {
        days.into_iter().for_each(|day| self.days[day].1 *= factor);
    }

    fn written(&self) -> [String; 2] {
        let days: String =
            self.days.iter().map(|(date, close, volume)| format!("{date},{close:.2},{volume}\n")).collect();
        let row = |(date, [a, d, b, s]): (&&str, &[f64; 4])| format!("{date},{a:.0},{d:.0},{b:.0},{s:.0}\n");
        let reports: String = QUARTERS.iter().zip(&self.reports).map(row).collect();
        [
            scratch("prices.csv", format!("date,close,volume\n{days}")),
            scratch(
                "books.csv",
                format!("date,total assets,total liabilities,total equity,shares outstanding\n{reports}"),
            ),
        ]
    }

    fn fit(&self, flags: &str) -> Value {
        report(format!("fit --model merton --rate 1% --path last-day {flags}").trim_end(), &as_strs(&self.written()))
    }
}

type Slip = fn(&mut Files);

fn with(seed: u32, slip: Slip) -> Files {
    let mut files = Files::clean(seed);
    slip(&mut files);
    files
}

#[test]
fn a_slip_that_the_witnesses_agree_on_is_mended_and_named() {
    let slips: [(Slip, &str, &str); 10] = [
        (|it| it.reports[4][SHARES] = 0.0, "2021-09-30", "books.csv"),
        (|it| it.reports[4][SHARES] /= 1000.0, "2021-09-30", "books.csv"),
        (|it| (0..3).for_each(|k| it.reports[k][SHARES] *= 1000.0), "2020-09-30", "books.csv"),
        (|it| it.reports[2][SHARES] *= 1.7, "2021-03-31", "books.csv"),
        (|it| it.reports[4][DEBT] *= 10.0, "2021-09-30", "books.csv"),
        (|it| it.reports[3][DEBT] *= 0.4, "2021-06-30", "books.csv"),
        (|it| it.reports[4].iter_mut().for_each(|figure| *figure /= 1e3), "2021-09-30", "books.csv"),
        (|it| it.scale_prices([100], 1.4), "2021-05-21", "prices.csv"),
        (|it| it.scale_prices(100..102, 0.1), "2021-05-21", "prices.csv"),
        (|it| it.scale_prices(100..160, 100.0), "2021-05-21", "prices.csv"),
    ];
    for (seed, (slip, date, file)) in (1..).zip(slips) {
        let (files, mut clean) = (with(seed, slip), Files::clean(seed));
        let found = files.fit("");
        // A spike's rows are lost.
        clean.days.drain(100..100 + DAYS - number(&found["observations"]) as usize);
        let right = clean.fit("");
        assert!(!is_doubtful(&found) && !is_doubtful(&right), "{seed}: {}", found["warnings"]);
        assert_near(&found["distance_to_default"], number(&right["distance_to_default"]), 0.01);
        let note = warning(&found, "slip").unwrap()["message"].as_str().unwrap();
        assert!(
            note.contains(date) && note.contains(file) && number(&found["remedies"]["slips_mended"]) > 0.0,
            "{note}"
        );

        let marked = backstop("fit --model merton --slips mark --json", &as_strs(&files.written()));
        assert!(!marked.status.success() || is_doubtful(&serde_json::from_slice(&marked.stdout).unwrap()), "{seed}");
    }
}

#[test]
fn a_slip_whose_right_value_is_unknown_is_doubted() {
    let slips: [(Slip, &str); 7] = [
        (|it| it.reports[4][SHARES] *= 0.75, "count-unbacked"),
        (|it| it.reports[4][SHARES] *= 2.7, "count-unbacked"),
        (|it| (0..3).for_each(|k| it.reports[k][SHARES] /= 1.25), "count-unbacked"),
        (|it| [ASSETS, DEBT, BOOK].into_iter().for_each(|item| it.reports[4][item] *= 0.2), "debt-leaps"),
        (|it| it.scale_prices(0..130, 1.3), "price-step"),
        (|it| it.scale_prices([DAYS - 1], 0.75), "price-step"),
        (|it| it.scale_prices(0..DAYS, 15.0), "price-to-book"),
    ];
    for (seed, (slip, code)) in (1..).zip(slips) {
        let found = with(seed, slip).fit("");
        let doubt = warning(&found, code).unwrap_or_else(|| panic!("{seed}: {}", found["warnings"]));
        assert!(doubt["serious"] == true && doubt["message"].as_str().unwrap().contains(".csv, column"), "{doubt}");
    }
}

#[test]
fn a_real_crash_capital_raise_or_merger_passes() {
    let events: [Slip; 4] = [
        |it| {
            it.scale_prices(130..DAYS, 0.5);
            it.days[130].2 *= 8.0;
        },
        |it| {
            it.scale_prices([DAYS - 1], 0.4);
            it.days[DAYS - 1].2 *= 20.0;
        },
        |it| {
            for report in &mut it.reports[3..] {
                let money = 0.25 * report[SHARES] * it.days[128].1;
                *report = [report[ASSETS] + money, report[DEBT], report[BOOK] + money, 1.25 * report[SHARES]];
            }
        },
        |it| it.reports[3..].iter_mut().flatten().for_each(|figure| *figure *= 2.0),
    ];
    for (seed, event) in (1..).zip(events) {
        let found = with(seed, event).fit("");
        assert!(!is_doubtful(&found) && found["remedies"]["slips_mended"] == 0, "{seed}: {}", found["warnings"]);
    }
}

#[test]
fn the_user_has_the_last_word() {
    let spiked = with(1, |it| it.scale_prices([100], 1.4));
    let kept = spiked.fit("--keep 2021-05-21");
    assert!(
        kept["observations"] == DAYS && spiked.fit("")["observations"] == DAYS - 1 && warning(&kept, "slip").is_none()
    );

    let stepped = with(1, |it| it.scale_prices(0..100, 1.3));
    assert!(is_doubtful(&stepped.fit("")));
    assert!(["--keep 2021-05-21", "--leave-out 2021-05-21"].iter().all(|flags| !is_doubtful(&stepped.fit(flags))));
}

#[test]
fn a_doubt_marks_only_the_answers_that_used_its_figure() {
    let mut files = Files::clean(1);
    let late = files.days[250].clone();
    files.days.insert(250, (late.0.clone(), late.1 + 1.0, late.2));
    assert!(is_doubtful(&files.fit("")) && !is_doubtful(&files.fit("--to 2021-11-30")));

    let history = rows(&output("fit --model merton --rate 1% --csv", &as_strs(&files.written())));
    let days: Vec<_> = history.iter().filter(|row| row["date"].as_str() > "2021-09").collect();
    assert!(days.len() > 60 && days.iter().all(|row| (row["doubtful"] == "yes") == (row["date"] >= late.0)));

    let miscounted = with(1, |it| it.reports[4][SHARES] *= 0.75);
    assert!(!is_doubtful(&miscounted.fit("--shares 1e9")));
}

#[test]
fn every_task_and_every_stored_form_passes_through_the_audit() {
    let (clean, slipped) = (Files::clean(1), with(1, |it| it.reports[4][DEBT] /= 10.0));
    let figures = |files: &Files| {
        let files = files.written();
        let of = |line: &str| report(line, &as_strs(&files));
        let link = output("fit --model merton --rate 1% --path last-day --link", &as_strs(&files));
        [
            of("panel --model merton --rate 1%")["rows"][0]["fits"][0]["figures"]["premium_bp"].clone(),
            of("fund --model merton --rate 1%")["expected_loss"].clone(),
            list(&of("sector --rate 1%")["months"]).last().unwrap()["banks"][0]["stand_alone_bp"].clone(),
            report("run", &[link.trim()])["premium_bp"].clone(),
        ]
    };
    for (found, right) in figures(&slipped).iter().zip(figures(&clean)) {
        assert_relative(found, number(&right), 1e-6);
    }
}

#[test]
fn weekends_that_are_filled_in_are_left_out_and_others_are_doubted() {
    let values = wandering(200);
    let fit = |file: &str| report("fit --model merton --debt 1e5 --rate 0 --path last-day", &[file]);
    let traded: Vec<(String, f64)> = weekdays().zip(values.clone()).collect();
    let held = |date: &String| traded.iter().rfind(|(day, _)| day <= date).unwrap().1;
    let filled = equity_file("filled.csv", dates().take_while(|date| *date <= traded[199].0).map(|date| held(&date)));

    let right = fit(&traded_file("traded.csv", values.clone()));
    assert_eq!(fit(&filled)["premium_bp"], right["premium_bp"]);
    assert_eq!(warning(&fit(&equity_file("daily.csv", values)), "too-many-days").unwrap()["serious"], true);
}

#[test]
fn a_price_that_stands_still_for_weeks_is_a_gap() {
    let frozen = with(1, |it| (100..160).for_each(|day| it.days[day] = (it.days[day].0.clone(), it.days[99].1, 1e6)));
    let cut = with(1, |it| drop(it.days.drain(100..160)));
    assert_eq!(frozen.fit("")["premium_bp"], cut.fit("")["premium_bp"]);
}

#[test]
fn the_figures_that_were_used_are_shown_with_their_columns() {
    let files = Files::clean(1);
    let (used, price) = (files.fit("")["figures_used"].clone(), (100.0 * files.days[DAYS - 1].1).round() / 100.0);
    assert_relative(&used["market_value"], price * 1.004e9, 1e-12);
    assert_relative(&used["price_to_book"], price * 1.004e9 / 4.2e10, 1e-12);
    assert_eq!((&used["shares_date"], &used["debt"]), (&"2021-09-30".into(), &4.12e11.into()));

    let text = prose("fit --model merton", &as_strs(&files.written()));
    assert!(text.contains(&format!("= {price} × 1.00 bn shares (report of 2021-09-30). Debt 412 bn")), "{text}");
    assert!(text.contains("Number of shares: books.csv, column “shares outstanding”"), "{text}");
}
