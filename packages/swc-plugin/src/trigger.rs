use crate::options::Options;
use crate::outline::node::Node;
use crate::rules::{RUNTIME_PACKAGE, TARGETS, TRIGGERS};

fn trigger_words(options: &Options) -> Vec<&str> {
    let custom = options.targets.iter().filter_map(|target| target.name.rsplit('.').next());
    TRIGGERS.iter().copied().chain(custom).filter(|word| !word.is_empty()).collect()
}

/// Whether the use of an import from here can change how any query of the file is read.
fn is_library(source: &str) -> bool {
    let lists =
        [RUNTIME_PACKAGE, "@tanstack/"].iter().chain(&TARGETS.positional_packages).chain(&TARGETS.compiler_packages);
    lists
        .chain(TARGETS.adapter_packages.keys())
        .chain(TARGETS.framework_packages.keys())
        .any(|name| source.starts_with(name))
}

/// The words by which a statement may hold a query, or bear on all of them: `require` and `import` can bring in a
/// library, and the development checks must know whether `process` is the global one.
pub fn query_words<'a>(imports: &[Node], options: &'a Options) -> Vec<&'a str> {
    let mut words = trigger_words(options);
    words.extend(TARGETS.functions.keys().chain(TARGETS.methods.keys()));
    let mut locals = vec![];
    for import in imports {
        let matters = is_library(import.text());
        let specifiers = import.children().iter().filter(|specifier| matters || words.contains(&specifier.text()));
        locals.extend(specifiers.map(|specifier| specifier.child(0).text()));
    }
    [words, locals, vec!["require", "import", "process"]].concat()
}

/// Whether the encoded tree has a name or a string that a query or a `keyOf` would need.
pub fn may_hold_query(tree: &[u8], options: &Options) -> bool {
    let words = trigger_words(options);
    // In CBOR, the byte before a text holds its length: in five bits for a short one.
    let is_whole = |word: &str, at: usize| {
        let before = tree.get(at.wrapping_sub(1)).map_or(0, |byte| usize::from(*byte));
        before == word.len() % 256 || before & 0x1f == word.len()
    };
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
