use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use crate::options::Options;
use crate::read::summaries::Summary;
use crate::syntax::node::Node;
use crate::syntax::scope::Outline;

pub struct File {
    pub path: String,
    pub options: Options,
    pub is_development: bool,
    pub outline: Outline,
    pub summaries: RefCell<HashMap<Node, Rc<Summary>>>,
    pub digests: RefCell<HashMap<Node, String>>,
}

impl File {
    pub fn new(path: String, options: Options, is_development: bool, outline: Outline) -> Self {
        Self { path, options, is_development, outline, summaries: RefCell::default(), digests: RefCell::default() }
    }
}
