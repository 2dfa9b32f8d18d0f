use super::scope::Outline;
use crate::module_paths::{is_part_of_file, without_query};
use crate::outline::node::Kind;

pub fn keep_split_code_private(Outline { program, .. }: &Outline, path: &str) {
    let holds_shared_code = path[without_query(path).len()..].contains("shared");
    for statement in program.children() {
        if let Some(exported) = statement.child(0).binding().filter(|_| statement.is(Kind::Export) && holds_shared_code)
        {
            exported.exported_as.set(None);
        }
        if statement.is(Kind::Import) && is_part_of_file(statement.text(), path) {
            for binding in statement.children().iter().filter_map(|specifier| specifier.child(0).binding()) {
                binding.imported.set(None);
            }
        }
    }
}
