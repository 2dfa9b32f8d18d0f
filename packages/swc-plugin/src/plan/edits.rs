use std::collections::{BTreeMap, HashMap, HashSet};

use crate::outline::node::{Node, Text};
use crate::source_file::SourceFile;
use crate::term::{Term, TermKind, group, leaf, term};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Action {
    Replace,
    Prepend,
    Append,
    Remove,
}

pub struct Edits {
    pub list: HashMap<(Action, Node), Vec<Term>>,
    pub helpers: BTreeMap<Text, String>,
    pub modules: BTreeMap<Text, String>,
    pub inspection_count: usize,
    helper_prefix: Text,
    readers: HashMap<(Node, String), String>,
    parameters: HashMap<Text, String>,
    names: Names,
}

impl Edits {
    pub fn new(SourceFile { outline, framework, .. }: &SourceFile, helper_prefix: Text) -> Self {
        let prefix = framework.map_or("", |framework| framework.name_prefix);
        let taken = outline
            .variables
            .iter()
            .map(|variable| variable.text())
            .filter(|name| name.contains('$'))
            .map(str::to_owned)
            .collect();
        Self {
            list: HashMap::new(),
            helpers: BTreeMap::new(),
            modules: BTreeMap::new(),
            inspection_count: 0,
            helper_prefix,
            readers: HashMap::new(),
            parameters: HashMap::new(),
            names: Names { prefix, taken, last_suffixes: HashMap::new() },
        }
    }

    pub fn add(&mut self, action: Action, node: Node, terms: Vec<Term>) {
        self.list.entry((action, node)).or_default().extend(terms);
    }

    pub fn helper(&mut self, name: Text) -> Term {
        let local = self.helpers.entry(name).or_insert_with(|| self.names.free_name(name, self.helper_prefix));
        leaf(TermKind::Generated, local)
    }

    pub fn module(&mut self, source: Text) -> Term {
        let local = self.modules.entry(source).or_insert_with(|| self.names.free_name("$module", self.helper_prefix));
        leaf(TermKind::Generated, local)
    }

    pub fn parameter(&mut self, wanted: Text) -> String {
        self.parameters.entry(wanted).or_insert_with(|| self.names.free_name(wanted, "")).clone()
    }

    pub fn call(&mut self, name: Text, mut args: Vec<Term>) -> Term {
        args.insert(0, self.helper(name));
        group(TermKind::Call, args)
    }

    pub fn read_through(&mut self, block: Node, variable: Term) -> Term {
        let key = (block, variable.text.clone());
        if !self.readers.contains_key(&key) {
            let name = self.names.free_name(&format!("${}", variable.text), "");
            self.add(
                Action::Prepend,
                block,
                vec![term(TermKind::Constant, &name, vec![group(TermKind::Thunk, vec![variable])])],
            );
            self.readers.insert(key.clone(), name);
        }
        group(TermKind::Call, vec![leaf(TermKind::Generated, &self.readers[&key])])
    }
}

struct Names {
    prefix: Text,
    taken: HashSet<String>,
    last_suffixes: HashMap<String, usize>,
}

impl Names {
    fn free_name(&mut self, bare: &str, prefix: &str) -> String {
        let wanted = format!("{prefix}{}{bare}", self.prefix);
        let mut name = wanted.clone();
        let suffix = self.last_suffixes.entry(name.clone()).or_insert(1);
        while !self.taken.insert(name.clone()) {
            *suffix += 1;
            name = format!("{wanted}{suffix}");
        }
        name
    }
}
