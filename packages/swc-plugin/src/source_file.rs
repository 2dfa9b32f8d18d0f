use crate::options::Options;
use crate::outline::scope::Outline;

pub struct SourceFile {
    pub path: String,
    pub options: Options,
    pub is_development: bool,
    pub outline: Outline,
}
