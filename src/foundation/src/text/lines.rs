//! The room that text takes, and text broken into lines.

/// Chinese, Japanese and Korean characters, which are twice as wide as a letter and need no space to break at.
pub fn is_wide(c: char) -> bool {
    c >= '\u{2e80}' && !('\u{ff61}'..='\u{ffdc}').contains(&c)
}

/// In letters.
pub fn width(text: &str) -> usize {
    text.chars().map(|c| 1 + usize::from(is_wide(c))).sum()
}

/// The parts that a line may not break within, each with the spaces that follow it.
pub fn words(text: &str) -> impl Iterator<Item = &str> {
    let mut rest = text;
    std::iter::from_fn(move || {
        let pairs = rest.chars().zip(rest.char_indices().skip(1));
        let mut breaks = pairs.filter(|&(before, (_, after))| {
            !" ，。；：、）”".contains(after) && before != '（' && (before == ' ' || is_wide(before) || is_wide(after))
        });
        let (word, after) = rest.split_at(breaks.next().map_or(rest.len(), |(_, (at, _))| at));
        rest = after;
        (!word.is_empty()).then_some(word)
    })
}

/// Lines of at most `most` letters. A longer word is cut.
pub fn wrapped(text: &str, most: usize) -> Vec<String> {
    let mut lines = Vec::new();
    for paragraph in text.split('\n') {
        let mut line = String::new();
        for word in words(paragraph) {
            let starts_line = width(&line) + width(word.trim_end()) > most;
            for (place, c) in word.char_indices() {
                let is_full = c != ' ' && width(&line) + 1 + usize::from(is_wide(c)) > most;
                if !line.is_empty() && (is_full || (starts_line && place == 0)) {
                    lines.push(std::mem::take(&mut line).trim_end().into());
                }
                line.push(c);
            }
        }
        lines.push(line);
    }
    lines
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lines_break_at_spaces_between_wide_characters_and_within_overlong_words() {
        assert_eq!(wrapped("Loss given default\n2009", 10), ["Loss given", "default", "2009"]);
        assert_eq!(wrapped("存款保险，费率 12.5", 8), ["存款保", "险，费率", "12.5"]);
        assert_eq!(wrapped("a bcdefgh", 4), ["a", "bcde", "fgh"]);
    }
}
