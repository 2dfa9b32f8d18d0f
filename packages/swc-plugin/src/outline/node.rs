//! The host makes a new Wasm instance for each file and frees its memory as a whole. So nodes and bindings
//! are leaked on purpose, which lets them be copied and point at each other as their TypeScript twins do.
use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::hash::{Hash, Hasher};
use std::ops::Deref;

use swc_core::common::{Span, SyntaxContext};

pub type Text = &'static str;

pub fn keep(text: impl Into<String>) -> Text {
    text.into().leak()
}

#[derive(Clone, Copy, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Kind {
    None,
    Unknown,
    TooDeep,
    String,
    Number,
    Bigint,
    Regexp,
    Keyword,
    Template,
    Tagged,
    Variable,
    Meta,
    Private,
    Array,
    Object,
    Property,
    Spread,
    ArrayPattern,
    ObjectPattern,
    Default,
    Member,
    Call,
    New,
    Unary,
    Update,
    Binary,
    Logical,
    Assign,
    Conditional,
    Sequence,
    Await,
    Yield,
    Jsx,
    Function,
    Arrow,
    Parameters,
    Class,
    Method,
    Field,
    ParameterField,
    Static,
    Decorator,
    Program,
    Block,
    Declare,
    Return,
    Throw,
    If,
    For,
    ForEach,
    While,
    Switch,
    Case,
    Try,
    Catch,
    Jump,
    Label,
    Import,
    Specifier,
    Export,
    Enum,
    Namespace,
}

/// What ties a node to SWC's tree. That tree does not move between lowering and emitting, so an address
/// names one of its nodes; 0 is none.
#[derive(Clone, Copy, Default)]
pub struct Source {
    pub span: Span,
    pub context: SyntaxContext,
    pub address: usize,
    /// `address` with the type assertions around it.
    pub slot: usize,
}

pub fn address_of<T>(value: &T) -> usize {
    std::ptr::from_ref(value).addr()
}

/// A reference that is compared and hashed by identity.
pub struct Handle<T: 'static>(&'static T);

impl<T> Handle<T> {
    pub fn new(value: T) -> Self {
        Self(Box::leak(Box::new(value)))
    }
}

impl<T> Clone for Handle<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Handle<T> {}

impl<T> PartialEq for Handle<T> {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl<T> Eq for Handle<T> {}

impl<T> Hash for Handle<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        address_of(self.0).hash(state);
    }
}

impl<T> Deref for Handle<T> {
    type Target = T;

    fn deref(&self) -> &T {
        self.0
    }
}

pub type Node = Handle<NodeCells>;
pub type Binding = Handle<BindingCells>;

pub struct NodeCells {
    pub kind: Cell<Kind>,
    pub text: Cell<Text>,
    pub children: Cell<&'static [Node]>,
    pub source: Cell<Source>,
    pub parent: Cell<Option<Node>>,
    pub order: Cell<usize>,
    pub last: Cell<usize>,
    pub binding: Cell<Option<Binding>>,
    pub scope: RefCell<HashMap<Text, Binding>>,
    pub is_let: Cell<bool>,
}

#[derive(Clone, Copy)]
pub struct Import {
    pub source: Text,
    pub name: Text,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum BindingKind {
    Variable,
    Parameter,
    Function,
    Class,
    Import,
    Enum,
    Namespace,
    This,
}

pub struct BindingCells {
    pub name: Text,
    pub kind: BindingKind,
    pub identifier: Node,
    pub declaration: Node,
    pub scope: Node,
    pub is_local: bool,
    pub references: RefCell<Vec<Node>>,
    pub assignments: RefCell<Vec<Node>>,
    pub imported: Cell<Option<Import>>,
    pub exported_as: Cell<Option<Text>>,
}

pub fn make_node(kind: Kind, text: Text, children: Vec<Node>) -> Node {
    Node::new(NodeCells {
        kind: Cell::new(kind),
        text: Cell::new(text),
        children: Cell::new(children.leak()),
        source: Cell::default(),
        parent: Cell::default(),
        order: Cell::default(),
        last: Cell::default(),
        binding: Cell::default(),
        scope: RefCell::default(),
        is_let: Cell::default(),
    })
}

pub fn make_leaf(kind: Kind, text: Text) -> Node {
    make_node(kind, text, vec![])
}

pub fn none() -> Node {
    make_leaf(Kind::None, "")
}

thread_local! {
    static ABSENT: Node = none();
}

impl Node {
    pub fn kind(self) -> Kind {
        self.kind.get()
    }
    pub fn text(self) -> Text {
        self.text.get()
    }
    pub fn children(self) -> &'static [Node] {
        self.children.get()
    }
    pub fn source(self) -> Source {
        self.source.get()
    }
    pub fn order(self) -> usize {
        self.order.get()
    }
    pub fn last(self) -> usize {
        self.last.get()
    }
    pub fn binding(self) -> Option<Binding> {
        self.binding.get()
    }
    pub fn is(self, kind: Kind) -> bool {
        self.kind() == kind
    }

    /// A name that was parsed from the text has none of its own. See `local_enums.rs`.
    pub fn context(self) -> SyntaxContext {
        let is_parsed = self.source().context == SyntaxContext::empty();
        self.binding().filter(|_| is_parsed).map_or(self, |binding| binding.identifier).source().context
    }

    pub fn with_span(self, span: Span) -> Self {
        self.source.set(Source { span, ..self.source() });
        self
    }

    pub fn with_address(self, address: usize) -> Self {
        self.source.set(Source { address, ..self.source() });
        self
    }

    pub fn child(self, index: usize) -> Node {
        self.children().get(index).copied().unwrap_or_else(|| ABSENT.with(|absent| *absent))
    }

    pub fn parent_of(self) -> Node {
        self.parent.get().unwrap_or_else(|| ABSENT.with(|absent| *absent))
    }

    /// The node itself, then each node around it.
    pub fn lineage(self) -> impl Iterator<Item = Node> {
        std::iter::successors(Some(self), |node| node.parent.get())
    }

    pub fn after_first(self) -> &'static [Node] {
        self.children().get(1..).unwrap_or_default()
    }

    pub fn arguments_of(self) -> &'static [Node] {
        self.after_first()
    }

    pub fn contains(self, inner: Node) -> bool {
        self.order() <= inner.order() && inner.order() <= self.last()
    }

    pub fn is_function(self) -> bool {
        matches!(self.kind(), Kind::Function | Kind::Arrow)
    }
    pub fn parameters_of(self) -> &'static [Node] {
        self.child(1).children()
    }
    pub fn body_of(self) -> Node {
        self.child(2)
    }

    pub fn is_global(self, name: &str) -> bool {
        self.is(Kind::Variable) && self.binding().is_none() && self.text() == name
    }

    pub fn is_local(self) -> bool {
        self.binding().is_some_and(|binding| binding.is_local)
    }

    pub fn imported(self) -> Option<Import> {
        self.binding()?.imported.get()
    }

    pub fn exported_as(self) -> Option<Text> {
        self.binding()?.exported_as.get()
    }

    pub fn is_statement(self) -> bool {
        let parent = self.parent_of();
        match parent.kind() {
            Kind::Case => parent.child(0) != self,
            kind => matches!(kind, Kind::Block | Kind::Program),
        }
    }

    pub fn key_name(self) -> Option<Text> {
        let key = self.child(usize::from(self.is(Kind::Member)));
        match key.kind() {
            Kind::Private => Some(keep(format!("#{}", key.text()))),
            Kind::String if !key.text().starts_with('#') => Some(key.text()),
            _ => None,
        }
    }

    pub fn method_of(self) -> Option<Text> {
        Some(self.child(0)).filter(|callee| callee.is(Kind::Member))?.key_name()
    }

    pub fn find_property(self, name: &str) -> Option<Node> {
        self.children()
            .iter()
            .copied()
            .rfind(|property| property.is(Kind::Property) && property.key_name() == Some(name))
    }

    pub fn owner_of(self) -> Node {
        let mut around = self.lineage().skip(1);
        around
            .find(|owner| owner.is_function() || owner.is(Kind::Field) || owner.parent.get().is_none())
            .unwrap_or(self)
    }

    pub fn find_descendant(self, test: &dyn Fn(Node) -> bool) -> Option<Node> {
        if test(self) { Some(self) } else { self.children().iter().find_map(|part| part.find_descendant(test)) }
    }

    pub fn has_descendant(self, test: impl Fn(Node) -> bool) -> bool {
        self.find_descendant(&test).is_some()
    }

    pub fn returns_of(self) -> Vec<Node> {
        fn visit(node: Node, found: &mut Vec<Node>) {
            if node.is(Kind::Return) {
                found.push(node.child(0));
            } else if !node.is_function() {
                node.children().iter().for_each(|part| visit(*part, found));
            }
        }
        let mut found = vec![];
        visit(self.body_of(), &mut found);
        found
    }

    pub fn targets_of(self) -> Vec<Node> {
        match self.kind() {
            Kind::ArrayPattern | Kind::ObjectPattern | Kind::Parameters => {
                self.children().iter().flat_map(|part| part.targets_of()).collect()
            }
            Kind::Property => self.child(1).targets_of(),
            Kind::Default | Kind::Spread => self.child(0).targets_of(),
            Kind::None => vec![],
            _ => vec![self],
        }
    }
}
