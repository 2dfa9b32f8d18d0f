use std::sync::LazyLock;

use uuid::Uuid;

use crate::module_paths::without_query;
use crate::source_file::SourceFile;

static NAMESPACE: LazyLock<Uuid> = LazyLock::new(|| Uuid::new_v5(&Uuid::NAMESPACE_URL, b"query-autokey"));

pub fn hash(text: &str) -> String {
    Uuid::new_v5(&NAMESPACE, text.as_bytes()).to_string()
}

pub fn id_of(structure: &str, file: &SourceFile) -> String {
    hash(&format!("{}\n{structure}", without_query(&file.path)))
}
