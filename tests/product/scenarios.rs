use crate::support::*;

#[test]
fn a_link_and_a_saved_file_give_the_same_report_as_the_flags() {
    let (file, saved) = (equity_file("bank.csv", wandering(200)), scratch_path("saved.json"));
    let line = "fit --debt 100000 --rate 1,5% --senior 0.1";
    let direct = report(line, &[&file, "--save", &saved]);
    let link = format!("https://example.org/backstop/{}", output(line, &[&file, "--link"]).trim());
    assert!(link.contains("#v=1&task=fit&debt=100000&rate=1,5%25&senior=0.1&data="), "{link}");
    assert_eq!(report("run", &[&link]), direct);
    assert_eq!(report("run", &[&saved]), direct);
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
        [("#assets=1&debt=x", "--debt"), ("#asets=1", "asets"), ("#v=2", "newer"), ("#task=fit&data=AAAA", "`data`")]
    {
        assert_refused("run", &[link], &[word]);
    }
}
