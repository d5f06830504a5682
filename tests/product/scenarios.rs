use crate::support::*;

#[test]
fn a_link_and_a_saved_file_give_the_same_report_as_the_flags() {
    let (file, saved) = (equity_file("bank.csv", wandering(200)), scratch_path("saved.json"));
    let line = "fit --debt 100000 --rate 1,5% --senior 0.1";
    let direct = report(line, &[&file, "--save", &saved]);
    let link = format!("https://example.org/backstop/{}", output(line, &[&file, "--link"]).trim());
    assert!(link.contains("#v=4&task=fit&debt=100000&rate=1,5%25&senior=0.1&data="), "{link}");
    assert_eq!(report("run", &[&link]), direct);
    assert_eq!(report("run", &[&saved]), direct);
}

#[test]
fn version_1_of_each_format_still_opens() {
    let [file, link] = ["scenario-v1.json", "link-v1.txt"].map(|name| report("run", &[&fixture_path(name)]));
    assert_eq!(file, link);
    assert_eq!(
        (&file["observations"], &file["terms"]["senior"], &file["terms"]["rate"]),
        (&160.into(), &0.05.into(), &0.02.into())
    );
}

#[test]
fn version_2_of_each_format_opens_with_its_remarks() {
    let [file, link] = ["scenario-v2.json", "link-v2.txt"].map(|name| report("run", &[&fixture_path(name)]));
    assert_eq!(file, link);
    assert_eq!(file["premium_bp"], report("run", &[&fixture_path("scenario-v1.json")])["premium_bp"]);
    let remark = &file["warnings"][0];
    assert_eq!((&remark["code"], &remark["serious"]), (&"mixed-currencies".into(), &true.into()));
    assert_eq!(remark["fields"], serde_json::json!({ "first": "USD", "other": "EUR" }));
}

#[test]
fn exports_keep_a_banks_name_as_text() {
    let rows: String =
        dates().zip(wandering(365)).map(|(date, value)| format!("{date},=<b>&_{{x}},{value},100000\n")).collect();
    let folder = scratch_path("exported");
    output(
        "panel --model black-scholes --export",
        &[&folder, &scratch("bank.csv", format!("date,bank,equity,debt\n{rows}"))],
    );
    let exported = |name: &str| std::fs::read_to_string(format!("{folder}/black-scholes-{name}")).unwrap();
    assert!(exported("by-bank.svg").contains("=&lt;b&gt;&amp;_{x}"));
    assert!(exported("premium_bp.csv").contains("\n'=<b>&_{x},"));
    assert!(exported("premium_bp.tex").contains("=\\textless{}b\\textgreater{}\\&\\_\\{x\\}"));
}

#[test]
fn a_link_may_be_written_by_hand() {
    let report = report("run", &["#model=black-scholes&assets=100&debt=100&volatility=5%&forbearance=1"]);
    // 2 N(σ/2) − 1.
    assert_relative(&report["premium_bp"], 199.450_363_904_761, 1e-12);
}

#[test]
fn a_damaged_link_names_its_key() {
    for (link, word) in
        [("#assets=1&debt=x", "--debt"), ("#asets=1", "asets"), ("#v=5", "newer"), ("#task=fit&data=AAAA", "`data`")]
    {
        assert_refused("run", &[link], &[word]);
    }
}
