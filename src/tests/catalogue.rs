//! The catalogues agree with one another, and with the code that says them.

use std::collections::BTreeSet;

use engine::analysis::Detail;
use foundation::message::*;
use foundation::text::format::Unit;
use presentation::Presentation;
use scenario::{Scenario, Task, table};
use serde_json::json;
use testing::sources;

/// The catalogue's, and those that are declared with the settings.
fn all_phrases() -> Vec<Phrase> {
    let mut all = say::all();
    for setting in Task::ALL.into_iter().flat_map(|(task, _)| table::of(task)) {
        let labels = setting.choices().into_iter().map(|(_, label)| label);
        for phrase in [setting.words.label, setting.words.help].into_iter().chain(setting.words.typical).chain(labels) {
            if !all.contains(&phrase) {
                all.push(phrase);
            }
        }
    }
    all
}

/// Each field that a template names, with its styles.
fn placeholders(template: &str) -> impl Iterator<Item = (&str, &str)> {
    let inside = template.split('{').skip(1).map(|rest| rest.split_once('}').unwrap().0);
    inside.map(|text| text.split_once(':').unwrap_or((text, "")))
}

#[test]
fn each_entry_has_its_own_code_and_shows_exactly_its_fields_in_known_styles() {
    let mut codes = BTreeSet::new();
    for phrase in all_phrases() {
        let (name, fields, english) = phrase.parts();
        assert!(codes.insert(phrase.code()), "{name} comes twice");
        assert_eq!(placeholders(english).map(|found| found.0).collect::<BTreeSet<_>>(), fields.collect(), "{name}");
        for style in placeholders(english).flat_map(|found| found.1.split_terminator(':')) {
            let known = "money sum change percent bp premium grouped digits decimals quoted lower first or sentences";
            let stem = style.trim_end_matches(|c: char| c.is_ascii_digit());
            assert!(style.contains('/') || known.split(' ').any(|known| known == stem), "{name} has the style {style}");
        }
    }
}

/// The compiler cannot find an unused entry, because another crate might say it.
#[test]
fn no_entry_is_missing_or_unused() {
    let is_in_name = |c: char| c.is_ascii_alphanumeric() || c == '_';
    let mut used = BTreeSet::new();
    for (path, text) in sources() {
        let after = |mark: &str| -> Vec<String> {
            text.split(mark).skip(1).map(|rest| rest.split(|c| !is_in_name(c)).next().unwrap().into()).collect()
        };
        used.extend(after(if path.contains("message/english") { "\" => " } else { "say::" }));
    }
    used.retain(|name| !["", "all", "storable", "MEANING"].contains(&name.as_str()));
    let entries: BTreeSet<String> = say::all().iter().map(|phrase| phrase.parts().0.into()).collect();
    assert_eq!(used.difference(&entries).collect::<Vec<_>>(), [""; 0], "missing");
    assert_eq!(entries.difference(&used).collect::<Vec<_>>(), [""; 0], "unused");
}

#[test]
fn fields_become_words_in_their_styles_and_a_users_text_stays_text() {
    let dates = Value::list(["a", "b", "c", "d", "e", "f"]);
    assert_eq!(
        say::closed_days(1200, dates).words(),
        "Left out 1,200 rows on which there was no trading: a, b, c, d and 2 more."
    );
    assert_eq!(say::trading_days(1).words(), "1 trading day");
    assert_eq!(
        say::not_a_number("{text}\n".repeat(6)).words(),
        "must be a number, not “{text} {text} {text} {text} {text} {text…”."
    );
    assert!(say::plain_unsound("A bank", 1e-9).words().ends_with("is under 0.01 bp."));
    assert!(
        say::fund_runs_out(1.0, 2.46e-6, 6e-7).words().ends_with("0.000246% of years (standard error under 0.0001%).")
    );
}

#[test]
fn json_has_the_words_the_code_and_the_fields() {
    let problem = Problem::setting("days", say::out_of_range(say::at_most("7560"), "9000"));
    let rule = json!({ "code": "at-most", "message": "at most 7560", "fields": { "limit": "7560" } });
    assert_eq!(
        serde_json::to_value(problem).unwrap(),
        json!({ "setting": "days", "code": "out-of-range", "message": "`days` must be at most 7560, not “9000”.", "fields": { "rule": rule, "text": "9000" } })
    );
    let warning = serde_json::to_value(Warning::serious(WarningCode::ShortSample, say::short_sample(80))).unwrap();
    assert_eq!(
        (&warning["code"], &warning["fields"], &warning["serious"]),
        (&json!("short-sample"), &json!({ "rows": 80 }), &json!(true))
    );
}

#[test]
fn the_chinese_catalogue_has_each_entry_once_with_its_fields_and_settings() {
    let (chinese, all) = (presentation::language(Some(Locale::Chinese)), all_phrases());
    let (mut theirs, mut ours): (Vec<_>, Vec<_>) =
        (chinese.names().collect(), all.iter().map(|phrase| phrase.parts().0).collect());
    theirs.sort_unstable();
    ours.sort_unstable();
    let odd: Vec<_> =
        theirs.iter().chain(&ours).filter(|name| !(theirs.contains(name) && ours.contains(name))).collect();
    assert!(theirs == ours, "missing, unused or repeated: {odd:?}");
    // A number must be scaled and rounded alike in both.
    let figures = |template| -> BTreeSet<(&str, &str)> {
        let alike = |style: &str| style.contains('/') || ["lower", "grouped"].contains(&style);
        placeholders(template)
            .map(|(name, styles)| (name, styles.split(':').find(|s| !alike(s)).unwrap_or("")))
            .collect()
    };
    let settings = |template: &'static str| template.split('`').skip(1).step_by(2).collect::<BTreeSet<_>>();
    for (name, _, english) in all.iter().map(|phrase| phrase.parts()) {
        let words = chinese.words(name).unwrap();
        assert_eq!((figures(words), settings(words)), (figures(english), settings(english)), "{name}");
    }
}

#[test]
fn chinese_counts_money_in_ten_thousands_and_hundreds_of_millions() {
    let sums = || [9_876.5, 123_456.0, -1_671_324.0, 4.2203e11, 2.5e12].map(|sum| Unit::Money.worded(sum));
    assert_eq!(
        presentation::language(Some(Locale::Chinese)).during(sums),
        ["9,876.50", "12.3万", "-167万", "4,220亿", "2.50万亿"]
    );
    assert_eq!(sums(), ["9,876.50", "123,456", "-1.67 m", "422 bn", "2.50 tn"]);
}

/// A language that has no words: each template is only its fields, with none of the nouns that count them.
fn wordless() -> Language {
    let line = |phrase: &Phrase| {
        let (name, fields, _) = phrase.parts();
        format!("{name} = {}\n", fields.map(|field| format!("{{{field}}}")).collect::<Vec<_>>().join("·"))
    };
    Language::of_catalogue(&all_phrases().iter().map(line).collect::<String>())
}

#[test]
fn in_a_second_language_no_english_is_left_in_any_task() {
    wordless().speak();
    for link in [
        "assets=104&debt=100&omega=0&alpha=3e-6&gamma=30&beta=0.9&senior=0.1&sweep=senior&rate=0.5",
        "task=fit&example=crisis&estimator=penalised&refit=yes&bootstrap=20&leave-out=share-issues",
        "task=fit&example=rate-risk&model=rate-risk&compare=yes&draws=0",
        "task=simulate&preset=duan-simonato&repetitions=3",
        "task=panel&example=sector&example-banks=2&example-years=2&flat-premium=5&more-forbearance=1&show=bill",
        "task=panel&example=sector&example-banks=2&example-years=2&model=cri,kmv&more-days=63&show=side-by-side,assets",
        "task=fund&example=sector&example-banks=7&example-years=4&model=kmv&fund-size=5",
        "task=sector&example=sector&example-banks=12&example-years=4&periods=2023",
    ] {
        let report = Scenario::read_link(link).unwrap().run(Detail::Charts, 1, &mut |_| {}).unwrap();
        let mut shown = crate::Report::new(report.clone()).to_string();
        for section in Presentation::of(&report).sections {
            shown += section.title.words();
            section
                .charts
                .iter()
                .for_each(|chart| shown += &format!(" {} {}", presentation::Table::behind(chart), chart.note));
        }
        // All that is left is the simulated data's names, and codes.
        let words = shown.split(|c: char| !c.is_ascii_alphabetic() && c != '-');
        let english: BTreeSet<&str> = words
            .filter(|word| word.len() > 2 && !word.contains('-') && !["Sim", "growth", "Market"].contains(word))
            .collect();
        assert_eq!(english, BTreeSet::new(), "{link}");
    }
}
