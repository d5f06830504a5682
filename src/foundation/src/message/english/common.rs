//! Joins, units and stages of work, which the other areas share.

phrases! {
    quoted(text) = "{text:quoted}";
    in_quotes(text) = "“{text}”";
    BETWEEN_ALTERNATIVES = " or ";
    BETWEEN_SENTENCES = " ";
    BETWEEN_ITEMS = ", ";
    and_more(shown, more) = "{shown} and {more} more";
    counted(number, noun) = "{number:grouped} {noun}";
    premium_under(least) = "under {least} bp";
    premium_with_unit(premium) = "{premium:bp} bp";
    sentences(all) = "{all:sentences}";
    qualified(name, qualifier) = "{name}, {qualifier}";
    verbatim(text) = "{text}";
    titled(title, subject) = "{title}: {subject}";
    warning_line(message) = "Warning: {message}";
    note_line(message) = "Note: {message}";
    setting_in_file(message, file) = "{message} (In {file}.)";
    in_file(file, message) = "{file}: {message}";
    about_setting(setting, complaint) = "`{setting}` {complaint}";
    check_setting(setting) = "Check `{setting}`";
    UNUSABLE_DATA = "The data cannot be used";
    NO_SOLUTION = "No solution";
    WORKING = "Working";
    log_scale(label) = "{label} (log scale)";
    DATE = "Date";
    low_edge(label) = "{label}, low";
    high_edge(label) = "{label}, high";
    chart_unit(label) = "{label}.";
    ASTERISK_NOTE = "The fit has a serious warning.";
    MONTH_NAMES = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec";
    day_and_month(day, month) = "{day} {month}";
    month_and_year(month, year) = "{month} {year}";
    MAGNITUDES = "12: tn|9: bn|6: m";
    data_of(years) = "data of {years}";
    subject_and_finding(subject, finding) = "{subject}: {finding:lower}";
}
