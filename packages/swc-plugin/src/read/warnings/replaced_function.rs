use crate::diagnostics::{Diagnostic, diagnose};
use crate::outline::node::{Kind, Node};
use crate::outline::paths::path_of;
use crate::read::captures::changes::mutations_of;

pub fn find_replaced_function(options: Node) -> Vec<Diagnostic> {
    let declaration = options.parent_of();
    let binding = declaration.child(0).binding().filter(|_| declaration.is(Kind::Declare));
    binding
        .map_or_else(Vec::new, mutations_of)
        .into_iter()
        .filter_map(|mutation| {
            path_of(mutation.child(0)).filter(|path| mutation.is(Kind::Assign) && path.steps == ["queryFn"])
        })
        .map(|path| diagnose("opaque-query-fn", path.root, &[&path.show_path()]))
        .collect()
}
