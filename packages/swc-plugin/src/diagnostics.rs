use crate::outline::node::{Node, Text};
use crate::rules::CATALOGUE;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Level {
    Error,
    Warning,
}

#[derive(Clone)]
pub struct Diagnostic {
    pub code: Text,
    pub level: Level,
    pub reason: String,
    pub fix: String,
    pub node: Option<Node>,
}

impl Diagnostic {
    pub fn is_error(&self) -> bool {
        self.level == Level::Error
    }

    pub fn demote(self) -> Self {
        Self { level: Level::Warning, ..self }
    }
}

pub fn warning_codes() -> Vec<Text> {
    CATALOGUE.iter().filter(|(_, entry)| entry["level"] == "warning").map(|(code, _)| code.as_str()).collect()
}

pub fn diagnose(code: Text, node: impl Into<Option<Node>>, values: &[&str]) -> Diagnostic {
    let field = |name: &str| CATALOGUE.get(code).and_then(|entry| entry[name].as_str()).unwrap_or_default();
    let complete = |text: &str| {
        let mut pieces = text.split(['{', '}']);
        let mut completed = String::new();
        while let Some(literal) = pieces.next() {
            completed += literal;
            completed += pieces.next().and_then(|index| values.get(index.parse::<usize>().ok()?)).unwrap_or(&"");
        }
        completed
    };
    let level = if field("level") == "error" { Level::Error } else { Level::Warning };
    Diagnostic { code, level, reason: complete(field("reason")), fix: complete(field("fix")), node: node.into() }
}

pub fn describe(Diagnostic { code, reason, fix, .. }: &Diagnostic) -> String {
    format!("[query-autokey/{code}] {reason} Fix: {fix}")
}
