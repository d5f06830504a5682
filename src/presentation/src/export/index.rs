//! The page that lists an export's files, with the main tables first.

use foundation::message::say;
use foundation::text::format::printable;

use crate::Presentation;

fn escaped(text: &str) -> String {
    printable(text).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

fn item(title: &str, files: impl Iterator<Item = impl AsRef<str>>) -> String {
    let link = |file: &str| format!("<a href=\"./{0}\">{0}</a>", escaped(file));
    let links: Vec<String> = files.map(|file| link(file.as_ref())).collect();
    format!("<li>{}: {}</li>\n", escaped(title), links.join(", "))
}

/// `files` are each table's or chart's id, and the name of a file that holds it. The `others` belong to none.
pub fn html(presentation: &Presentation, files: &[(&str, String)], others: &[&str]) -> String {
    let tables = presentation.tables().map(|table| (table.id.as_str(), &table.title));
    let mut all: Vec<(&str, &String)> = Vec::new();
    for entry in tables.chain(presentation.charts().map(|chart| (chart.id.as_str(), &chart.title))) {
        all.extend(all.iter().all(|known| known.0 != entry.0).then_some(entry));
    }

    let main = presentation.main_ids();
    let list = |is_main: bool| -> String {
        let own = |id: &str| files.iter().filter(|file| file.0 == id).map(|file| &file.1).collect::<Vec<_>>();
        let chosen = all.iter().filter(|(id, _)| main.contains(id) == is_main);
        chosen.map(|(id, title)| item(title, own(id).into_iter())).collect()
    };
    let part = |heading: &str, items: String| match items.is_empty() {
        true => String::new(),
        false => format!("<h2>{}</h2>\n<ul>\n{items}</ul>\n", escaped(heading)),
    };
    format!(
        "<!doctype html>\n<meta charset=\"utf-8\">\n<title>Backstop</title>\n<h1>{}</h1>\n<p>{}</p>\n{}{}",
        escaped(&presentation.sentence.words()),
        escaped(&presentation.about.words()),
        part(say::MAIN_RESULTS.words(), list(true) + &item(say::ALL_IN_ONE.words(), others.iter())),
        part(say::OTHER_RESULTS.words(), list(false)),
    )
}
