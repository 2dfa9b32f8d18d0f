use std::collections::{HashMap, HashSet};

/// Takes the name and the identity of each use.
pub fn find_ambiguous_names<'a>(uses: impl Iterator<Item = (&'a str, &'a str)>) -> HashSet<String> {
    let mut identities = HashMap::new();
    uses.filter(|(name, identity)| identities.insert(*name, *identity).is_some_and(|earlier| earlier != *identity))
        .map(|(name, _)| name.to_owned())
        .collect()
}
