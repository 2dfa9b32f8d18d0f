use crate::options::Options;
use crate::rules::TARGETS;

/// Whether the encoded tree has a name or a string that a query or a `keyOf` would need.
pub fn may_hold_query(tree: &[u8], options: &Options) -> bool {
    let positional =
        TARGETS.functions.iter().chain(&TARGETS.methods).filter(|(_, rule)| rule.is_positional).map(|(name, _)| *name);
    let custom = options.targets.iter().filter_map(|target| target.name.rsplit('.').next());
    let words = TARGETS.trigger_words.iter().copied().chain(positional).chain(custom);
    // In CBOR, the byte before a text holds its length: in five bits for a short one.
    let is_whole = |word: &str, at: usize| {
        let before = tree.get(at.wrapping_sub(1)).map_or(0, |byte| usize::from(*byte));
        before == word.len() % 256 || before & 0x1f == word.len()
    };
    let words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
    let mut is_first_byte = [false; 256];
    for word in &words {
        is_first_byte[usize::from(word.as_bytes()[0])] = true;
    }
    tree.iter().enumerate().any(|(at, byte)| {
        is_first_byte[usize::from(*byte)]
            && words.iter().any(|word| is_whole(word, at) && tree[at..].starts_with(word.as_bytes()))
    })
}
