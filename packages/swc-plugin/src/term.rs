use crate::outline::node::{Node, Text};
use crate::outline::paths::Path;

#[derive(Clone)]
pub struct Term {
    pub kind: TermKind,
    pub text: String,
    pub parts: Vec<Term>,
    pub capture: Option<Box<Capture>>,
    pub node: Option<Node>,
}

#[derive(Clone, Copy, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum TermKind {
    String,
    Number,
    Bigint,
    Regexp,
    Keyword,
    Template,
    Array,
    Object,
    Field,
    Spread,
    Unary,
    Binary,
    Conditional,
    Index,
    Capture,
    Variable,
    Global,
    Generated,
    Member,
    Optional,
    Call,
    Thunk,
    Constant,
    Original,
    Arguments,
}

/// From the use that says least about a value to the one that says all.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum CaptureUse {
    Truth,
    Falsy,
    Service,
    Receiver,
    Value,
}

#[derive(Clone)]
pub struct Capture {
    pub path: Path,
    pub usage: CaptureUse,
    pub method: Text,
    pub inputs: Vec<Capture>,
    pub label: Option<Label>,
    pub recipe: Option<Recipe>,
    pub client: Option<ClientUse>,
    pub feeds_signal: bool,
    pub is_secret: bool,
    pub reader: Text,
    pub opens_store: bool,
}

#[derive(Clone)]
pub struct ClientUse {
    pub call: Node,
    pub name: Option<String>,
}

#[derive(Clone)]
pub struct Recipe {
    pub shape: String,
    pub inputs: Vec<Capture>,
}

#[derive(Clone)]
pub struct Label {
    pub name: String,
    pub identity: String,
    pub structure: String,
    pub is_private: bool,
}

impl Term {
    pub fn is(&self, kind: TermKind, text: &str) -> bool {
        self.kind == kind && self.text == text
    }

    /// The name of a `field` whose key is not computed.
    pub fn field_name(&self) -> Option<&str> {
        let key = self.parts.first().filter(|key| self.kind == TermKind::Field && key.kind == TermKind::String)?;
        Some(&key.text)
    }
}

pub fn term(kind: TermKind, text: &str, parts: Vec<Term>) -> Term {
    Term { kind, text: text.to_owned(), parts, capture: None, node: None }
}

pub fn leaf(kind: TermKind, text: &str) -> Term {
    term(kind, text, vec![])
}

pub fn group(kind: TermKind, parts: Vec<Term>) -> Term {
    term(kind, "", parts)
}

pub fn capture_term(capture: Capture) -> Term {
    Term { capture: Some(Box::new(capture)), ..leaf(TermKind::Capture, "") }
}

pub fn field_term(name: &str, value: Term) -> Term {
    group(TermKind::Field, vec![leaf(TermKind::String, name), value])
}

pub fn make_capture(path: Path, usage: CaptureUse, method: Text) -> Capture {
    Capture {
        path,
        usage,
        method,
        inputs: vec![],
        label: None,
        recipe: None,
        client: None,
        feeds_signal: false,
        is_secret: false,
        reader: "",
        opens_store: false,
    }
}

pub fn captures_in<'a>(terms: impl IntoIterator<Item = &'a Term>) -> Vec<&'a Capture> {
    fn add<'a>(term: &'a Term, found: &mut Vec<&'a Capture>) {
        found.extend(term.capture.as_deref());
        term.parts.iter().for_each(|part| add(part, found));
    }
    let mut found = vec![];
    terms.into_iter().for_each(|term| add(term, &mut found));
    found
}

pub fn captures_in_mut(terms: &mut [Term]) -> Vec<&mut Capture> {
    terms
        .iter_mut()
        .flat_map(|term| term.capture.as_deref_mut().into_iter().chain(captures_in_mut(&mut term.parts)))
        .collect()
}

/// As `JSON.stringify` writes a string.
pub fn quote(text: &str) -> String {
    serde_json::Value::from(text).to_string()
}
