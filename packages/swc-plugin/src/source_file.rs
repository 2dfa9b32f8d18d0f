use crate::options::Options;
use crate::outline::scope::Outline;
use crate::reactive::framework::Framework;

pub struct SourceFile {
    pub path: String,
    pub options: Options,
    pub is_development: bool,
    pub outline: Outline,
    pub framework: Option<&'static Framework>,
}
