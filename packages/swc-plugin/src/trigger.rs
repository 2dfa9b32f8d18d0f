use crate::options::Options;
use crate::rules::TRIGGERS;

/// Whether the encoded tree has a name or a string that a query or a `keyOf` would need.
pub fn may_hold_query(tree: &[u8], options: &Options) -> bool {
    let custom = options.targets.iter().filter_map(|target| target.name.rsplit('.').next());
    let words = TRIGGERS.iter().copied().chain(custom);
    // In CBOR, the byte before a text holds its length: in five bits for a short one.
    let is_whole = |word: &str, at: usize| {
        let before = tree.get(at.wrapping_sub(1)).map_or(0, |byte| usize::from(*byte));
        before == word.len() % 256 || before & 0x1f == word.len()
    };
    let words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
    let is_word_at = |at: usize| words.iter().any(|word| is_whole(word, at) && tree[at..].starts_with(word.as_bytes()));

    // A word covers one of every `stride` pairs of bytes, so only those are looked up, in a table of hashes.
    let stride = words.iter().map(|word| word.len() - 1).min().unwrap_or_default();
    if stride == 0 {
        return (0..tree.len()).any(is_word_at);
    }
    let hash = |pair: &[u8]| (usize::from(pair[0]) * 31 + usize::from(pair[1])) % 1024;
    let mut is_early_pair = [false; 1024];
    for pair in words.iter().flat_map(|word| word.as_bytes().windows(2).take(stride)) {
        is_early_pair[hash(pair)] = true;
    }
    let mut at = 0;
    while at + 1 < tree.len() {
        if is_early_pair[hash(&[tree[at], tree[at + 1]])] && ((at + 1).saturating_sub(stride)..=at).any(is_word_at) {
            return true;
        }
        at += stride;
    }
    false
}
