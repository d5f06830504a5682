//! A table as LaTeX that fits a page: a wide one comes a few columns at a time, and a long one breaks.

use foundation::message::say;
use foundation::text::format::{SMALLEST_PREMIUM_BP, SMALLEST_PROBABILITY, rounded};
use foundation::text::lines::{is_wide, width, words, wrapped};

use crate::{Cell, Table};

/// Type sizes, the largest first, each with the digits that fit the narrowest usual text: 345 pt in `article`.
const SIZES: [(&str, usize); 3] = [("\\small", 72), ("\\footnotesize", 80), ("\\scriptsize", 86)];
const BETWEEN_COLUMNS: usize = 2;
/// Longer text takes more lines.
const WIDEST_TEXT: usize = 28;
const TIGHT_TEXT: usize = 12;
const WIDEST_HEADING: usize = 12;
/// A float of more lines may not fit on a page.
const MOST_LINES: usize = 46;
/// In the small print beneath it.
const LETTERS_A_LINE: usize = 85;
const ASTERISK: &str = "\\textsuperscript{*}";

/// One column as LaTeX: its heading, then its cells.
struct LatexColumn {
    alignment: char,
    width: usize,
    /// A heading that comes several times, such as a rank or a date, means something only beside the column before it.
    is_dependent: bool,
    cells: Vec<String>,
}

struct Typesetting {
    columns: Vec<LatexColumn>,
    size: &'static str,
    /// In digits: the page's width, and the space between two columns.
    room: usize,
    gap: usize,
}

impl Table {
    /// Figures are as shown. The first line names the engine and the packages that it needs.
    pub fn to_latex(&self, about: &str) -> String {
        let Typesetting { columns, size, room, gap } = self.typesetting();
        let sets = sets_that_fit(&columns, room, gap);
        let lines = |row: usize| columns.iter().map(|column| column.cells[row].matches("\\\\").count()).max();
        let height: usize = (0..=self.rows.len()).map(|row| 1 + lines(row).unwrap_or(0)).sum();
        let small_print = (width(&self.note) + width(about)).div_ceil(LETTERS_A_LINE);
        let is_long = sets.len() * (height + 2) + small_print > MOST_LINES;

        let legend = self.has_doubts().then(|| format!("{ASTERISK}{}", text(say::ASTERISK_NOTE.words())));
        let notes = [Some(text(&self.note)), legend, Some(text(about))].into_iter().flatten();
        let notes = notes.filter(|note| !note.is_empty()).collect::<Vec<_>>().join(" ");
        let notes = format!("  \\par\\medskip{{\\footnotesize\\raggedright\\noindent {notes}\\par}}\n");
        let (title, type_size) = (text(&self.title), format!("{size}\\setlength{{\\tabcolsep}}{{{}pt}}", 2 * gap));
        let body = if is_long {
            let continued = format!("\\caption*{{{}}}", text(&say::continued(&self.title).words()));
            let tables = sets.iter().enumerate().map(|(place, set)| {
                let first = if place == 0 { format!("\\caption{{{title}}}") } else { continued.clone() };
                // Each longtable takes a number, though these are one table.
                let number = if place == 0 { "" } else { "  \\addtocounter{table}{-1}\n" };
                let (head, rows) = (head(set), rows(set));
                format!(
                    "{number}  \\begin{{longtable}}{{{}}}\n    {first} \\\\\n{head}    \\endfirsthead\n    {continued} \\\\\n\
                     {head}    \\endhead\n    \\bottomrule\n    \\endfoot\n{rows}  \\end{{longtable}}\n",
                    alignment(set)
                )
            });
            format!("\\begingroup{type_size}\n{}{notes}\\endgroup\n", tables.collect::<String>())
        } else {
            let tabular = |set: &Vec<&LatexColumn>| {
                let (alignment, head, rows) = (alignment(set), head(set), rows(set));
                format!("  \\begin{{tabular}}{{{alignment}}}\n{head}{rows}    \\bottomrule\n  \\end{{tabular}}\n")
            };
            let tables = sets.iter().map(tabular).collect::<Vec<_>>().join("  \\par\\medskip\n");
            format!(
                "\\begin{{table}}\n  \\centering{type_size}\n  \\caption{{{title}}}\\smallskip\n{tables}{notes}\\end{{table}}\n"
            )
        };
        needs(&body, is_long) + &body
    }

    /// The roomiest in which all the columns fit across the page. If there is none, that with the fewest parts.
    fn typesetting(&self) -> Typesetting {
        let set = |(size, room): (&'static str, usize), is_tight: bool| Typesetting {
            columns: (0..self.columns.len()).map(|place| self.column(place, is_tight)).collect(),
            size,
            room,
            gap: if is_tight { 1 } else { BETWEEN_COLUMNS },
        };
        let fits = |it: &Typesetting| it.columns.iter().map(|column| column.width + it.gap).sum::<usize>() <= it.room;
        let tighter = SIZES.into_iter().map(|size| set(size, true));
        let parts = |it: &Typesetting| if fits(it) { 0 } else { sets_that_fit(&it.columns, it.room, it.gap).len() };
        tighter.fold(set(SIZES[0], false), |best, next| if parts(&next) < parts(&best) { next } else { best })
    }

    /// A tight one wraps its heading and its text as far as they can be.
    fn column(&self, place: usize, is_tight: bool) -> LatexColumn {
        let (heading, alignment) = (&self.columns[place], if self.is_numeric(place) { 'r' } else { 'l' });
        let cells = || self.rows.iter().filter_map(|row| row.get(place));
        let shown = |cell: &Cell| if is_tight || cell.plain.is_some() { compact(cell) } else { cell.text.clone() };
        let longest_word = |text: &str| words(text).map(|word| width(word.trim_end())).max().unwrap_or(0);
        let room = |cell: &Cell| match cell.value {
            Some(_) => digits_wide(&shown(cell)) + usize::from(cell.is_doubtful) + usize::from(!is_tight),
            None if alignment == 'r' && is_tight => longest_word(cell.shown()),
            None if alignment == 'r' => width(cell.shown()).min(WIDEST_HEADING).max(longest_word(cell.shown())),
            None if is_tight => width(cell.shown()).min(TIGHT_TEXT).max(longest_word(cell.shown())),
            None => width(cell.shown()),
        };
        let of_heading = heading.lines().flat_map(words).map(|word| width(word.trim_end()));
        let least = heading.lines().map(width).max().unwrap_or(0).min(if is_tight { 0 } else { WIDEST_HEADING });
        let most = cells().map(room).chain(of_heading).fold(least, usize::max).clamp(2, WIDEST_TEXT);
        let stacked = |content: &str, anchor: char| match wrapped(content, most).as_slice() {
            [line] => text(line),
            lines => format!(
                "\\begin{{tabular}}[{anchor}]{{@{{}}{alignment}@{{}}}}{}\\end{{tabular}}",
                lines.iter().map(|line| text(line)).collect::<Vec<_>>().join(" \\\\ ")
            ),
        };
        let cell = |row: &Vec<Cell>| match row.get(place) {
            Some(cell) if cell.value.is_some() => figure(&shown(cell)) + if cell.is_doubtful { ASTERISK } else { "" },
            cell => stacked(cell.map_or("", Cell::shown), 't'),
        };
        let cells = std::iter::once(stacked(heading, 'b')).chain(self.rows.iter().map(cell)).collect();
        let is_dependent = self.columns.iter().filter(|other| *other == heading).count() > 1;
        // Capitals are wider than digits.
        LatexColumn { alignment, width: if alignment == 'l' { most + most / 4 } else { most }, is_dependent, cells }
    }
}

/// A figure with none of the digits that a reader can do without.
fn compact(cell: &Cell) -> String {
    match (cell.value.unwrap_or_default().abs(), &cell.short) {
        _ if cell.plain.as_deref() == Some(say::ABOUT_ZERO.words()) => "0".into(),
        _ if cell.plain.is_some() && cell.text.ends_with('%') => {
            format!("<{}%", rounded(100.0 * SMALLEST_PROBABILITY, 6))
        }
        _ if cell.plain.is_some() => format!("<{SMALLEST_PREMIUM_BP}"),
        (1e7.., Some(short)) => short.replace('−', "-"),
        _ if cell.text.contains(',') => {
            let whole = format!("{:.0}", cell.value.unwrap_or_default());
            if cell.text.starts_with('(') { format!("({whole})") } else { whole }
        }
        _ => cell.text.clone(),
    }
}

/// A power of ten takes more room than its `e`, and a mark of punctuation less than a digit.
fn digits_wide(figure: &str) -> usize {
    let in_halves = |c: char| match c {
        '.' | ',' => 1,
        '%' | '-' => 3,
        '<' => 4,
        'e' => 8,
        _ if is_wide(c) => 4,
        _ => 2,
    };
    figure.chars().map(in_halves).sum::<usize>().div_ceil(2)
}

/// Each set begins with the columns of text that tell the rows apart, such as a bank and a period.
fn sets_that_fit(columns: &[LatexColumn], room: usize, gap: usize) -> Vec<Vec<&LatexColumn>> {
    let mut used = 0;
    let headings = columns.iter().take_while(|column| {
        used += column.width + gap;
        column.alignment == 'l' && used < room * 2 / 3
    });
    let (first, others) = columns.split_at(headings.count().max(1).min(columns.len()));
    let (mut sets, mut set) = (Vec::new(), Vec::from_iter(first));
    let fits = |set: &[&LatexColumn], more: &[LatexColumn]| {
        set.iter().copied().chain(more).map(|column| column.width + gap).sum::<usize>() <= room
    };
    let groups = others.chunk_by(|_, next| next.is_dependent);
    let size = |group: &[LatexColumn]| if fits(&Vec::from_iter(first), group) { group.len() } else { 1 };
    for group in groups.flat_map(|group| group.chunks(size(group))) {
        if !fits(&set, group) && set.len() > first.len() {
            sets.push(std::mem::replace(&mut set, Vec::from_iter(first)));
        }
        set.extend(group);
    }
    sets.push(set);
    sets
}

fn alignment(set: &[&LatexColumn]) -> String {
    set.iter().map(|column| column.alignment).collect()
}

fn line(set: &[&LatexColumn], row: usize) -> String {
    format!("    {} \\\\\n", set.iter().map(|column| column.cells[row].as_str()).collect::<Vec<_>>().join(" & "))
}

fn head(set: &[&LatexColumn]) -> String {
    format!("    \\toprule\n{}    \\midrule\n", line(set, 0))
}

fn rows(set: &[&LatexColumn]) -> String {
    (1..set[0].cells.len()).map(|row| line(set, row)).collect()
}

fn needs(body: &str, is_long: bool) -> String {
    let packages = if is_long { "\\usepackage{booktabs,longtable}" } else { "\\usepackage{booktabs}" };
    match body.chars().max() {
        _ if body.contains(is_wide) => format!("% Compile with XeLaTeX. Needs {packages} and \\usepackage{{ctex}}.\n"),
        Some('\u{180}'..) => {
            format!(
                "% Compile with XeLaTeX. Needs {packages}, \\usepackage{{fontspec}} and a font that has these letters.\n"
            )
        }
        Some('\u{80}'..) => format!("% Compile with pdfLaTeX. Needs {packages} and \\usepackage[T1]{{fontenc}}.\n"),
        _ => format!("% Compile with pdfLaTeX or XeLaTeX. Needs {packages}.\n"),
    }
}

fn figure(shown: &str) -> String {
    let stars = &shown[shown.trim_end_matches('*').len()..];
    if !stars.is_empty() {
        return format!("{}$\\,^{{{stars}}}$", figure(shown.trim_end_matches('*')));
    }
    let (number, unit) = shown.split_at(shown.rfind(|c: char| c.is_ascii_digit()).map_or(0, |last| last + 1));
    let (number, unit) = (number.replace(',', "{,}").replace('<', "{<}"), text(unit));
    match number.split_once('e') {
        Some((digits, power)) => format!("${digits} \\times 10^{{{power}}}${unit}"),
        None => format!("${number}${unit}"),
    }
}

fn text(plain: &str) -> String {
    const NAMED: [(char, &str); 31] = [
        ('\\', "\\textbackslash{}"),
        ('~', "\\textasciitilde{}"),
        ('^', "\\textasciicircum{}"),
        ('<', "\\textless{}"),
        ('>', "\\textgreater{}"),
        ('|', "\\textbar{}"),
        ('–', "--"),
        ('−', "$-$"),
        ('×', "$\\times$"),
        ('±', "$\\pm$"),
        ('’', "'"),
        ('…', "\\dots{}"),
        ('—', "---"),
        ('"', "''"),
        ('²', "$^2$"),
        ('₁', "$_1$"),
        ('“', "``"),
        ('”', "''"),
        ('α', "$\\alpha$"),
        ('β', "$\\beta$"),
        ('γ', "$\\gamma$"),
        ('η', "$\\eta$"),
        ('λ', "$\\lambda$"),
        ('μ', "$\\mu$"),
        ('ν', "$\\nu$"),
        ('θ', "$\\theta$"),
        ('†', "\\dag{}"),
        ('σ', "$\\sigma$"),
        ('φ', "$\\phi$"),
        ('ψ', "$\\psi$"),
        ('ω', "$\\omega$"),
    ];
    let escape = |c: char| match NAMED.iter().find(|(known, _)| *known == c) {
        Some((_, name)) => name.to_string(),
        None if "&%$#_{}".contains(c) => format!("\\{c}"),
        // After a line break these would be read as its options.
        None if "[]*".contains(c) => format!("{{{c}}}"),
        None if c.is_control() => " ".into(),
        None => c.to_string(),
    };
    plain.chars().map(escape).collect()
}
