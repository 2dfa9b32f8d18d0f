use crate::outline::words::words_of;
use crate::rules::NAMES;

pub fn is_named_like_code(name: &str) -> bool {
    match &words_of(name)[..] {
        [] => false,
        [only] => NAMES.service_words.has(only),
        [first, .., last] => NAMES.service_words.has(last) || NAMES.service_suffixes.has(last) || first == "on",
    }
}

pub fn is_credential(name: &str) -> bool {
    let words = words_of(name);
    let Some((last, others)) = words.split_last() else { return false };
    let is_named = NAMES.credential_words.has(last)
        || (last == "key" && others.last().is_some_and(|word| NAMES.credential_key_words.has(word)));
    is_named && !others.iter().any(|word| NAMES.harmless_words.has(word))
}
