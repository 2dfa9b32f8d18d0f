use std::collections::HashSet;

use crate::diagnostics::{Diagnostic, diagnose};
use crate::find::runtime_calls::is_within;
use crate::find::sites::Site;
use crate::outline::node::Node;

pub fn find_misplaced(mentions: &[Node], sites: &[Site], compiled_functions: &[Node]) -> Vec<Diagnostic> {
    let placed: HashSet<Node> = sites.iter().filter_map(|site| site.prefix).collect();
    let code_of = |mention| if is_within(compiled_functions, mention) { "compiled-input" } else { "misplaced-under" };
    mentions
        .iter()
        .filter(|mention| !placed.contains(mention))
        .map(|mention| diagnose(code_of(*mention), *mention, &[]))
        .collect()
}
