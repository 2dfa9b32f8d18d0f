use std::collections::BTreeMap;
use std::mem::{replace, take};

use crate::options::Options;
use crate::outline::node::Node;
use crate::trigger::query_words;

/// The hash of a word, which needs no allocation. Two words with one hash only make more code count as reached.
pub type Word = u32;

pub fn word_of(text: &str) -> Word {
    text.bytes().fold(0x811c_9dc5, |hash, byte| (hash ^ Word::from(byte)).wrapping_mul(0x0100_0193))
}

/// A top-level statement, before it is lowered. Either list may hold too much, but never too little.
#[derive(Default)]
pub struct Part {
    pub declared: Vec<Word>,
    /// Its names and its strings.
    pub words: Vec<Word>,
    /// It must be lowered, whatever it mentions.
    pub is_pinned: bool,
}

/// Says of each part whether a query's key or diagnostics can depend on it. Rules follow a name to its declaration and
/// to all its other uses, so parts that share a top-level name stand or fall together.
pub fn find_reached(parts: &[Part], imports: &[Node], options: &Options) -> Vec<bool> {
    let mut pending: Vec<Word> = query_words(imports, options).into_iter().map(word_of).collect();
    let imported = imports.iter().flat_map(|import| import.children()).map(|name| word_of(name.child(0).text()));
    let declared = parts.iter().flat_map(|part| &part.declared);
    let mut users: BTreeMap<Word, Vec<usize>> = BTreeMap::new();
    for name in pending.iter().chain(declared).copied().chain(imported) {
        users.insert(name, vec![]);
    }
    for (index, part) in parts.iter().enumerate() {
        for word in &part.words {
            if let Some(users) = users.get_mut(word) {
                users.push(index);
            }
        }
    }

    let mut is_reached: Vec<bool> = parts.iter().map(|part| part.is_pinned).collect();
    pending.extend(parts.iter().filter(|part| part.is_pinned).flat_map(|part| &part.words));
    while let Some(name) = pending.pop() {
        for index in users.get_mut(&name).map(take).unwrap_or_default() {
            if !replace(&mut is_reached[index], true) {
                pending.extend(&parts[index].words);
            }
        }
    }
    is_reached
}
