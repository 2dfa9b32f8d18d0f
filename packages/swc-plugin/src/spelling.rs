use crate::term::quote;

pub fn is_identifier_name(name: &str) -> bool {
    name.starts_with(|first: char| !first.is_ascii_digit())
        && name.chars().all(|letter| letter.is_ascii_alphanumeric() || letter == '_' || letter == '$')
}

pub fn is_index(name: &str) -> bool {
    name.len() <= 9 && name.parse::<u32>().is_ok_and(|index| index.to_string() == name)
}

pub fn escape_template(text: &str) -> String {
    let quoted = quote(text).replace('\u{2028}', "\\u2028").replace('\u{2029}', "\\u2029");
    quoted[1..quoted.len() - 1].replace('`', "\\`").replace("${", "\\${")
}
