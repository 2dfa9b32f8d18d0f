use swc_core::common::comments::{Comment, CommentKind, Comments};
use swc_core::common::{DUMMY_SP, Span, SyntaxContext};
use swc_core::ecma::ast::*;
use swc_core::plugin::proxies::PluginCommentsProxy;

use crate::spelling::{escape_template, is_identifier_name, is_index};
use crate::term::{Term, TermKind as Kind};

pub fn string(text: &str) -> Str {
    Str { span: DUMMY_SP, value: text.into(), raw: None }
}

fn number(text: &str) -> Expr {
    Expr::Lit(Lit::Num(Number { span: DUMMY_SP, value: text.parse().unwrap_or_default(), raw: None }))
}

pub fn variable_statement(kind: VarDeclKind, name: Pat, value: Box<Expr>) -> Stmt {
    let declarator = VarDeclarator { span: DUMMY_SP, name, init: Some(value), definite: false };
    VarDecl { kind, decls: vec![declarator], ..VarDecl::default() }.into()
}

/// SWC tells variables of one name apart by context, so each new name needs the right one.
#[derive(Clone, Copy)]
pub struct Contexts {
    pub generated: SyntaxContext,
    pub global: SyntaxContext,
}

pub struct CodeBuilder {
    pub contexts: Contexts,
    pub original: Option<Expr>,
}

impl CodeBuilder {
    pub fn generated(&self, name: &str) -> Ident {
        Ident::new(name.into(), DUMMY_SP, self.contexts.generated)
    }

    pub fn global(&self, name: &str) -> Ident {
        Ident::new(name.into(), DUMMY_SP, self.contexts.global)
    }

    pub fn statement(&mut self, code: &Term) -> Stmt {
        if code.kind != Kind::Constant {
            return ExprStmt { span: DUMMY_SP, expr: Box::new(self.expression(code)) }.into();
        }
        variable_statement(VarDeclKind::Const, self.generated(&code.text).into(), self.part(code, 0))
    }

    pub fn element(&mut self, code: &Term) -> ExprOrSpread {
        if code.kind == Kind::Spread {
            ExprOrSpread { spread: Some(DUMMY_SP), expr: self.part(code, 0) }
        } else {
            self.expression(code).into()
        }
    }

    fn elements(&mut self, code: &Term) -> Vec<ExprOrSpread> {
        if code.kind != Kind::Arguments {
            return vec![self.element(code)];
        }
        self.original.take().map(arguments_of).unwrap_or_default()
    }

    pub fn member(&mut self, code: &Term) -> PropOrSpread {
        if code.kind == Kind::Spread {
            return SpreadElement { dot3_token: DUMMY_SP, expr: self.part(code, 0) }.into();
        }
        let key = match code.field_name() {
            Some(name) if is_identifier_name(name) => PropName::Ident(name.into()),
            Some(name) => PropName::Str(string(name)),
            None => PropName::Computed(self.computed(code, 0)),
        };
        let is_variable = code.parts.get(1).is_some_and(|value| value.kind == Kind::Variable);
        match (key, *self.part(code, 1)) {
            (PropName::Ident(name), Expr::Ident(value)) if is_variable && name.sym == value.sym => {
                Prop::Shorthand(value).into()
            }
            (key, value) => Prop::KeyValue(KeyValueProp { key, value: Box::new(value) }).into(),
        }
    }

    fn part(&mut self, code: &Term, index: usize) -> Box<Expr> {
        Box::new(code.parts.get(index).map(|part| self.expression(part)).unwrap_or_default())
    }

    fn computed(&mut self, code: &Term, index: usize) -> ComputedPropName {
        ComputedPropName { span: DUMMY_SP, expr: self.part(code, index) }
    }

    pub fn expression(&mut self, code: &Term) -> Expr {
        let Term { kind, text, parts, .. } = code;
        let span = DUMMY_SP;
        match kind {
            Kind::String => string(text).into(),
            Kind::Number => number(text),
            Kind::Bigint => BigInt { span, value: Box::new(text.parse().unwrap_or_default()), raw: None }.into(),
            Kind::Regexp => {
                let (pattern, flags) = text[1..].rsplit_once('/').unwrap_or_default();
                Regex { span, exp: pattern.into(), flags: flags.into() }.into()
            }
            Kind::Keyword => self.keyword(text),
            Kind::Template => self.template(parts),
            Kind::Array => {
                ArrayLit { span, elems: parts.iter().flat_map(|part| self.elements(part)).map(Some).collect() }.into()
            }
            Kind::Object => ObjectLit { span, props: parts.iter().map(|part| self.member(part)).collect() }.into(),
            Kind::Unary => {
                UnaryExpr { span, op: text.parse().unwrap_or(UnaryOp::Void), arg: self.part(code, 0) }.into()
            }
            Kind::Binary => BinExpr {
                span,
                op: text.parse().unwrap_or(BinaryOp::EqEqEq),
                left: self.part(code, 0),
                right: self.part(code, 1),
            }
            .into(),
            Kind::Conditional => {
                CondExpr { span, test: self.part(code, 0), cons: self.part(code, 1), alt: self.part(code, 2) }.into()
            }
            Kind::Index => optional(self.part(code, 0), MemberProp::Computed(self.computed(code, 1))),
            Kind::Member => {
                MemberExpr { span, obj: self.part(code, 0), prop: MemberProp::Ident(text.as_str().into()) }.into()
            }
            Kind::Optional => optional(self.part(code, 0), step(text)),
            Kind::Call => {
                let callee = Callee::Expr(self.part(code, 0));
                CallExpr {
                    callee,
                    args: parts.iter().skip(1).map(|part| self.element(part)).collect(),
                    ..CallExpr::default()
                }
                .into()
            }
            Kind::Thunk => {
                let params = (!text.is_empty()).then(|| self.generated(text).into()).into_iter().collect();
                let is_pinned_read = text.is_empty() && parts.iter().any(|part| part.kind == Kind::Original);
                ArrowExpr {
                    span: if is_pinned_read { hinted_span() } else { span },
                    params,
                    body: Box::new(ArrowFunctionBody::Expr(self.part(code, 0))),
                    ..ArrowExpr::default()
                }
                .into()
            }
            Kind::Original => self.original.take().unwrap_or_default(),
            Kind::Generated => self.generated(text).into(),
            _ if text == "this" => ThisExpr { span }.into(),
            // With the variable's own span, SWC would move its comments into the key.
            _ => code
                .node
                .map_or_else(|| self.global(text), |node| Ident::new(text.as_str().into(), span, node.context()))
                .into(),
        }
    }

    fn keyword(&self, text: &str) -> Expr {
        match text {
            "null" => Null { span: DUMMY_SP }.into(),
            "undefined" => *Expr::undefined(DUMMY_SP),
            "true" | "false" => (text == "true").into(),
            _ => self.global(text).into(),
        }
    }

    fn template(&mut self, parts: &[Term]) -> Expr {
        let quasi = |(index, part): (usize, &Term)| TplElement {
            span: DUMMY_SP,
            tail: index + 1 == parts.len(),
            cooked: Some(part.text.as_str().into()),
            raw: escape_template(&part.text).into(),
        };
        let exprs = parts.iter().skip(1).step_by(2).map(|part| Box::new(self.expression(part))).collect();
        Tpl { span: DUMMY_SP, exprs, quasis: parts.iter().enumerate().step_by(2).map(quasi).collect() }.into()
    }
}

/// Coverage leaves out what the source map does not lead to, which is all generated code but the function of
/// `$pin(0, () => id.value)`, whose body is the user's.
fn hinted_span() -> Span {
    let span = Span::dummy_with_cmt();
    let hint = Comment { kind: CommentKind::Block, span: DUMMY_SP, text: " istanbul ignore next ".into() };
    PluginCommentsProxy.add_leading(span.lo, hint);
    span
}

fn arguments_of(call: Expr) -> Vec<ExprOrSpread> {
    match call {
        Expr::Call(call) => call.args,
        Expr::OptChain(chain) => chain.base.call().map(|call| call.args).unwrap_or_default(),
        Expr::Paren(ParenExpr { expr, .. })
        | Expr::TsAs(TsAsExpr { expr, .. })
        | Expr::TsConstAssertion(TsConstAssertion { expr, .. })
        | Expr::TsNonNull(TsNonNullExpr { expr, .. })
        | Expr::TsSatisfies(TsSatisfiesExpr { expr, .. })
        | Expr::TsTypeAssertion(TsTypeAssertion { expr, .. }) => arguments_of(*expr),
        _ => vec![],
    }
}

fn step(name: &str) -> MemberProp {
    if let Some(private) = name.strip_prefix('#') {
        return MemberProp::PrivateName(PrivateName { span: DUMMY_SP, name: private.into() });
    }
    if is_identifier_name(name) {
        return MemberProp::Ident(name.into());
    }
    MemberProp::Computed(ComputedPropName {
        span: DUMMY_SP,
        expr: Box::new(if is_index(name) { number(name) } else { string(name).into() }),
    })
}

fn optional(obj: Box<Expr>, prop: MemberProp) -> Expr {
    OptChainExpr {
        span: DUMMY_SP,
        optional: true,
        base: Box::new(OptChainBase::Member(MemberExpr { span: DUMMY_SP, obj, prop })),
    }
    .into()
}
